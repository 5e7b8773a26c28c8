import { readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { codeOf, CourseError, messageOf } from './errors.ts';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** How a source file is encoded, by its byte-order mark or by the zero byte in its first character. */
export function encodingOf([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** Reads a file as any editor may have saved it. The text has no byte-order mark, and its lines end in `\n`. */
export function readText(file: string): string {
  return readVerbatim(file)
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n');
}

/** Reads a file with its byte-order mark and line endings, to be written back. */
export function readVerbatim(file: string): string {
  const name = file.split(sep).slice(-3).join('/');
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (thrown) {
    const problem =
      codeOf(thrown) === 'ENOENT' ? 'is missing' : `cannot be read (${codeOf(thrown) ?? messageOf(thrown)})`;
    throw new CourseError(`${name} ${problem}.`, { cause: thrown });
  }
  const text = decode(bytes);
  if (text !== undefined && !text.includes('\0')) return text;
  const line = bytes
    .toString()
    .split(/[\uFFFD\0]/)[0]
    .split('\n').length;
  throw new CourseError(`${name} is not in UTF-8 (see line ${line}). Save it again with the encoding UTF-8.`);
}

function decode(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
