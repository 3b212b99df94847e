function isPlain(value: unknown): value is Record<string, unknown> {
  if (!value || typeof value !== 'object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/**
 * Compares arrays and plain objects by content, and all else by identity. Anything deeper than
 * `depth` counts as different, which ends the walk through a cyclic value.
 */
export function equal(a: unknown, b: unknown, depth = 1000): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0) return false;
  if (Array.isArray(a)) {
    return (
      Array.isArray(b) &&
      a.length === b.length &&
      a.every((item, index) => equal(item, b[index], depth - 1))
    );
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const key in a) if (!equal(a[key], b[key], depth - 1)) return false;
  for (const key in b) if (b[key] !== undefined && a[key] === undefined) return false;
  return true;
}

/** Copies what `equal` compares by content, so that a later change in place is noticed. */
export function copy<Value>(value: Value, depth: number): Value {
  if (depth === 0) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => copy(item, depth - 1)) as Value;
  if (!isPlain(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, copy(item, depth - 1)]);
  return Object.fromEntries(entries) as Value;
}

/** Deep enough for a plugin's options inside an extension. Below that, identity decides. */
export const optionDepth = 8;

/** Remembers the last result, for inputs that are written inline and so are new each time. */
export function memoize<Input, Output>(create: (input: Input) => Output) {
  let last: { input: Input; output: Output } | undefined;

  return (input: Input): Output => {
    if (!last || !equal(last.input, input, optionDepth)) {
      last = { input: copy(input, optionDepth), output: create(input) };
    }
    return last.output;
  };
}
