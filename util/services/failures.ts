/** The service works, but has no such thing. Asking again will not help. */
export class NotFoundError extends Error {
  override name = 'NotFoundError';
}

/** The service is down or busy for now. Asking again later may help. */
export class UnavailableError extends Error {
  override name = 'UnavailableError';
}
