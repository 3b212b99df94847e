/** A value that the page works out when it runs, such as the URL of an imported file. */
export class Computed {
  readonly code: string;

  constructor(code: string) {
    this.code = code;
  }
}

/** Parts as one string. As in an attribute of Svelte's, one that is null adds nothing. */
export function joinToCode(parts: (string | Computed)[]): Computed {
  const kept = parts.filter(Boolean);
  if (kept.length === 1) return new Computed(toCode(kept[0]));
  return new Computed(`[${kept.map((part) => toCode(part))}].join('')`);
}

/** JavaScript for a value, on one line, and safe inside a `<script>`. */
export function toCode(value: unknown, around: unknown[] = []): string {
  if (typeof value === 'string') {
    return JSON.stringify(value).replace(/[<\u2028\u2029]/g, (character) => {
      return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    });
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function' || typeof value === 'symbol') return 'undefined';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Computed) return value.code;
  if (value instanceof URL) return `new URL(${toCode(value.href)})`;
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (around.includes(value)) throw new TypeError('it contains itself');

  const inner = (item: unknown) => toCode(item, [...around, value]);
  if (Array.isArray(value)) return `[${value.map(inner).join(',')}]`;
  if (value instanceof Map) return `new Map(${inner([...value])})`;
  if (value instanceof Set) return `new Set(${inner([...value])})`;
  if (value instanceof Uint8Array) return `new Uint8Array(${inner([...value])})`;
  // Written plainly, `__proto__` would set the prototype.
  const keyOf = (key: string) => (key === '__proto__' ? `[${toCode(key)}]` : toCode(key));
  return `{${Object.entries(value).map(([key, item]) => `${keyOf(key)}:${inner(item)}`)}}`;
}
