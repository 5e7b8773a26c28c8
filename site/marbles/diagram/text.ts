/** The width in pixels of `text` in a monospaced font of that size. There is no browser to ask at build time. */
export function widthOf(text: string, fontSize: number): number {
  const cells = [...text].reduce((sum, character) => sum + (character >= '\u2e80' ? 2 : 1), 0);
  return Math.ceil(cells * fontSize * 0.61);
}

export function shortened(text: string, longest: number): string {
  const characters = [...text.replace(/\s/g, ' ')];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : characters.join('');
}

export function timeText(millis: number): string {
  if (millis < 1000) return `${Number(millis.toFixed(1))} ms`;
  if (millis % 3_600_000 === 0) return `${millis / 3_600_000} h`;
  return millis % 60_000 === 0 ? `${millis / 60_000} min` : `${Number((millis / 1000).toFixed(3))} s`;
}

/** Short names for workers, such as `p1` for `parallel-1`. Those that would be confused keep their own. */
export function workerTags(workers: readonly string[]): Map<string, string> {
  const tagOf = (worker: string): string => worker.replace(/^(.).*-(\d+)$/u, '$1$2');
  const clashes = (worker: string): boolean => workers.filter((other) => tagOf(other) === tagOf(worker)).length > 1;
  return new Map(workers.map((worker) => [worker, shortened(clashes(worker) ? worker : tagOf(worker), 16)]));
}
