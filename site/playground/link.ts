// A program as the fragment of a URL: `#code=1.LENGTH.DATA`, where 1 is the format's version and DATA the program's
// UTF-8 in base64url. Its LENGTH tells a link that was cut short from a whole one. A fragment never reaches a server.

export const PLAYGROUND_PATH = 'playground/';
const PREFIX = '#code=';
const VERSION = '1';
const MOST_BYTES = 48_000;

/** Says why a program and a link cannot be turned into each other. */
export class LinkError extends Error {}

export function fragmentOf(program: string): string {
  const bytes = new TextEncoder().encode(program);
  if (bytes.length > MOST_BYTES) {
    throw new LinkError(`A link holds up to ${MOST_BYTES} bytes, and this program has ${bytes.length}. Shorten it.`);
  }
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${PREFIX}${VERSION}.${data.length}.${data}`;
}

/** The program in `fragment`, or nothing if it is not meant to hold one. */
export function programIn(fragment: string): string | undefined {
  if (!fragment.startsWith(PREFIX)) return undefined;
  const [version, length, data = ''] = fragment.slice(PREFIX.length).split('.');
  if (/^\d+$/.test(version) && version !== VERSION) {
    throw new LinkError('This link was made by another version of Fluxlings. Ask its sender for the code itself.');
  }
  const damaged = new LinkError('This link is damaged or was cut short. Ask its sender for the whole of it.');
  if (version !== VERSION || length !== String(data.length) || data.length > (MOST_BYTES * 4) / 3) throw damaged;
  try {
    const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(binary, (unit) => unit.charCodeAt(0)));
  } catch {
    throw damaged;
  }
}
