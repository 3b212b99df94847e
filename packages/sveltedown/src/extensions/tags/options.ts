import {
  badOption,
  booleanRule,
  checkOptions,
  isRecord,
  isStrings,
} from '../../extension/plain.js';
import { faultInName, isMadeByMarkdown } from './definition.js';

export interface TagOptions {
  /** The attributes that reach the renderer. `data-*` stands for every data attribute. */
  attributes?: readonly string[];
  /** Hand over the body as it was typed, and not as markdown. Default: `false`. */
  literal?: boolean;
  /** The text begins inside this tag, with or without the open tag. Default: `false`. */
  startsOpen?: boolean;
}

export type Tags = Record<string, TagOptions>;

export type Settings = Record<string, Required<TagOptions>>;

function resolveTag(name: string, options: TagOptions): Required<TagOptions> {
  const fault = faultInName(name);
  if (fault) throw badOption('tags', fault);
  if (isMadeByMarkdown(name)) {
    throw badOption('tags', `markdown itself makes <${name}>, so it cannot be registered.`);
  }
  checkOptions(
    'tags',
    options,
    {
      attributes: [isStrings, 'a list of attribute names'],
      literal: booleanRule,
      startsOpen: booleanRule,
    },
    name,
  );
  const { attributes = [], literal = false, startsOpen = false } = options;
  if (literal && startsOpen) {
    throw badOption('tags', `${name} cannot be both literal and startsOpen.`);
  }
  return { attributes: attributes.map((it) => it.toLowerCase()), literal, startsOpen };
}

export function resolveOptions(tags: Tags): Settings {
  if (!isRecord(tags)) throw badOption('tags', 'give an object, such as { think: {} }.');
  const entries = Object.entries(tags).map(([name, it]) => [name, resolveTag(name, it)] as const);
  const open = entries.filter(([, { startsOpen }]) => startsOpen).map(([name]) => name);
  if (open.length > 1) {
    throw badOption('tags', `only one tag can have startsOpen, but ${open.join(' and ')} do.`);
  }
  return Object.fromEntries(entries);
}
