import type { Extension } from '../../core.js';
import type { Settings } from './options.js';
import { Policy } from './policy.js';
import { knownTags } from './vocabulary.js';

const head = /^<(\/?)([a-z][\w-]*)?/i;
const attribute = /\s+([a-z][\w:-]*)(\s*=\s*(?:"[^"]*(?:"|$)|'[^']*(?:'|$)|[^\s"'<>]*))?/iy;
const flags =
  'open controls loop muted playsinline checked disabled selected multiple readonly reversed nowrap';
const usualNames = `${flags} align alt class colspan height href id name rowspan src srcset style title type width`;

/** Whether text could be a tag's attributes so far, and not the rest of a sentence. */
function couldBeAttributes(text: string, anyName: boolean): boolean {
  let index = 0;
  let sure = false;
  for (let match; (attribute.lastIndex = index), (match = attribute.exec(text));) {
    const [, name, value] = match;
    index = attribute.lastIndex;
    if (value !== undefined) sure = true;
    else if (index === text.length) return sure || anyName || ` ${usualNames}`.includes(` ${name}`);
    else if (!sure && !anyName && !flags.split(' ').includes(name)) return false;
    anyName = false;
  }
  return /^\s*\/?$/.test(text.slice(index));
}

/** Whether the end of a stream is the start of a tag that will not be shown as text. */
export function isHalfTag(rest: string, before: string, policy: Policy): boolean {
  if (/^<!(-|--(?![^]*-->)[^]*)?$/.test(rest)) return true;
  const [start, slash, typed = ''] = head.exec(rest)!;
  const name = typed.toLowerCase();
  const tail = rest.slice(start.length);

  // Straight after a word it is more likely a comparison, as in `a<b`, or a type's argument.
  const compares = !slash && /[\w)\]]/.test(before.slice(-1));
  if (compares && typed !== name) return false;
  if (compares && name.length === 1 && !tail.includes('=')) return false;

  const shown = [...policy.custom.keys(), ...policy.allowed];
  const names = compares ? shown : [...shown, ...knownTags];
  if (!tail) return names.some((candidate) => candidate.startsWith(name));
  return names.includes(name) && couldBeAttributes(tail, policy.custom.has(name));
}

// Extensions are compared by their parts, so equal options must give the same function.
const healers = new Map<string, Extension['heal']>();

export function healerFor(settings: Settings): Extension['heal'] {
  const { tags, allowTags, denyTags, media, forms, svg } = settings;
  const key = JSON.stringify([Object.keys(tags).sort(), allowTags, denyTags, media, forms, svg]);
  if (!healers.has(key)) {
    const policy = new Policy(settings);
    healers.set(key, (rest, before) =>
      rest[0] === '<' && isHalfTag(rest, before, policy) ? '' : undefined,
    );
  }
  return healers.get(key);
}
