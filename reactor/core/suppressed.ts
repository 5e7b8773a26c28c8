/** Returns `error`, with the failure that it displaced added to its `suppressed` list, so that neither is lost. */
export function suppressing(error: Error, displaced: Error): Error {
  const earlier = (error as { suppressed?: unknown }).suppressed ?? [];
  if (error !== displaced && Array.isArray(earlier) && !earlier.includes(displaced)) {
    Reflect.defineProperty(error, 'suppressed', { value: [...earlier, displaced], configurable: true });
  }
  return error;
}
