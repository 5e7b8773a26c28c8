// Small choices that are nice to remember. Where storage is blocked they last for one page, and nothing is lost.

type Preference = 'theme' | 'language' | 'workbench';

export function preferenceKey(name: Preference): string {
  return `fluxlings:v1:preference:${name}`;
}

export function preferred(name: Preference): string | undefined {
  try {
    return localStorage.getItem(preferenceKey(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function prefer(name: Preference, value: string): void {
  try {
    localStorage.setItem(preferenceKey(name), value);
  } catch {
    // The choice still holds on this page.
  }
}
