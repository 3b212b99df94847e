import {
  badOption,
  booleanRule,
  checkOptions,
  isString,
  isStrings,
  recordOf,
  type Rule,
} from '../../extension/plain.js';
import { faultInName, isMadeByMarkdown } from '../tags/definition.js';

/** Attribute names, as written in HTML, by tag. */
type Attributes = Record<string, readonly string[]>;

export interface RawHtmlOptions {
  /** The app's own tags and their attributes, such as `{ think: [], 'tool-call': ['name'] }`. */
  tags?: Attributes;
  /** HTML tags to allow as well. */
  allowTags?: readonly string[];
  /** HTML tags to take out. Their content stays. */
  denyTags?: readonly string[];
  /** Attributes to allow as well, by tag or `'*'`. `data-*` stands for every data attribute. */
  allowAttributes?: Attributes;
  /** Attributes to take out, by tag or `'*'`. */
  denyAttributes?: Attributes;
  /** Allow `audio`, `video` and `track`. Default: `false`. */
  media?: boolean;
  /** Allow form controls, though not `form` itself. Default: `false`. */
  forms?: boolean;
  /** Allow shapes, text and gradients in `svg`. Default: `false`. */
  svg?: boolean;
  /** Goes before each id, so that none is taken for the page's. Default: `'user-content-'`. */
  idPrefix?: string;
}

export type Settings = Required<RawHtmlOptions>;

const names: Rule = [isStrings, 'a list of tag names'];
const attributes: Rule = [
  recordOf(isStrings),
  'an object with a list of attribute names for each tag',
];

export function resolveOptions(options: RawHtmlOptions): Settings {
  checkOptions('rawHtml', options, {
    tags: attributes,
    allowTags: names,
    denyTags: names,
    allowAttributes: attributes,
    denyAttributes: attributes,
    media: booleanRule,
    forms: booleanRule,
    svg: booleanRule,
    idPrefix: [isString, 'a string'],
  });
  const { tags = {}, allowTags = [], denyTags = [] } = options;
  for (const name of [...Object.keys(tags), ...allowTags, ...denyTags]) {
    const fault = faultInName(name);
    if (fault) throw badOption('rawHtml', fault);
  }

  const taken = Object.keys(tags).find(isMadeByMarkdown);
  if (taken) {
    throw badOption(
      'rawHtml',
      `markdown itself makes <${taken}>, so it cannot be one of tags. Give it attributes with allowAttributes.`,
    );
  }

  const { allowAttributes = {}, denyAttributes = {}, idPrefix = 'user-content-' } = options;
  const { media = false, forms = false, svg = false } = options;
  const lists = { tags, allowTags, denyTags, allowAttributes, denyAttributes };
  // A copy through JSON, since `structuredClone` refuses Svelte's state proxies.
  return { ...(JSON.parse(JSON.stringify(lists)) as typeof lists), media, forms, svg, idPrefix };
}
