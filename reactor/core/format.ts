const MAX_DEPTH = 6;

/** Prints a value for logs and messages, close to Java's `toString`: strings bare, `[1, 2]`, `{a=1}`. */
export function formatValue(value: unknown): string {
  return format(value, []);
}

function format(value: unknown, parents: readonly object[]): string {
  if (typeof value === 'function') return value.name ? `function ${value.name}` : 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (parents.includes(value) || parents.length > MAX_DEPTH) return '…';

  const inner = (item: unknown): string => format(item, [...parents, value]);
  if (value instanceof Error) return value.message ? `${value.name}: ${value.message}` : value.name;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (Array.isArray(value) || value instanceof Set) return `[${[...value].map(inner).join(', ')}]`;
  if (value instanceof Map) return `{${[...value].map(([key, item]) => `${inner(key)}=${inner(item)}`).join(', ')}}`;
  if (value instanceof Promise) return 'Promise';
  if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString) return String(value);

  const fields = Object.entries(value).map(([key, item]) => `${key}: ${inner(item)}`);
  return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`;
}

/** Prints a value inside a complaint about it, where `'3'` and `3` must look different. */
export function describeValue(value: unknown): string {
  const text = typeof value === 'string' ? `'${value}'` : formatValue(value);
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}
