const root = new URL(document.documentElement.dataset.root ?? './', location.href);

/** The URL of `path`, which is given from the site's root. */
export function siteUrl(path: string): string {
  return new URL(path, root).href;
}

/** Starts one of the `workers` that a section has named. */
export function startWorker(name: string): Worker {
  return new Worker(siteUrl(`assets/${name}.js`), { type: 'module', name });
}

/** Reads a JSON file that the generator has written. */
export async function fetchJson<T>(path: string): Promise<T> {
  const response = await fetch(siteUrl(path));
  if (!response.ok) throw new Error(`${path} could not be loaded (${response.status}).`);
  return response.json();
}
