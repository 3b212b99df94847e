import { MarkdownError } from '../base/errors.js';
import type { FilterSettings } from '../guard/filter.js';
import type { Extension, FilterOptions, Limits, Options, ParseOptions } from '../base/types.js';

const defaultLimits: Required<Limits> = {
  length: 2_000_000,
  nesting: 100,
  delimiters: 10_000,
  columns: 500,
  markup: 500_000,
  density: Infinity,
};

/** Everything that decides the tree. Equal settings give equal trees. */
export interface Settings extends Omit<ParseOptions, 'cache'>, FilterSettings {
  extensions: Omit<Extension, 'components' | 'fences'>[];
}

export function filterSettings(options: FilterOptions, tags: readonly string[]): FilterSettings {
  const { allowedElements, disallowedElements } = options;
  if (allowedElements && disallowedElements) {
    throw new MarkdownError('options', 'Give allowedElements or disallowedElements, not both.');
  }
  return {
    allowedElements,
    disallowedElements,
    pluginElements: options.pluginElements,
    allowElement: options.allowElement,
    unwrapDisallowed: options.unwrapDisallowed,
    skipHtml: options.skipHtml,
    urlTransform: options.urlTransform,
    trusted: options.trusted,
    limits: resolveLimits(options.limits),
    renderedTags: tags,
  };
}

function resolveLimits(given?: Limits | null): Required<Limits> {
  const limits = { ...defaultLimits };
  for (const [name, value] of Object.entries(given ?? {})) {
    if (value === undefined) continue;
    if (!Object.hasOwn(limits, name)) {
      const known = Object.keys(limits).join(', ');
      throw new MarkdownError('options', `limits.${name} is unknown. The limits are ${known}.`);
    }
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new MarkdownError(
        'options',
        `limits.${name} must be a number from 0, but it is ${value}.`,
      );
    }
    limits[name as keyof Limits] = value;
  }
  // An app that has made room for more text, or for denser text, means that for its markup too.
  if (given?.markup === undefined) {
    limits.markup *= Math.max(1, limits.length / defaultLimits.length);
    limits.markup *= Math.max(1, given?.density ?? 1);
  }
  return limits;
}

function checkIdPrefix(prefix: unknown): string {
  const text = typeof prefix === 'number' ? String(prefix) : (prefix ?? '');
  if (typeof text === 'string' && !/\s/.test(text)) return text;
  throw new MarkdownError('options', `idPrefix must be text with no spaces, but it is "${text}".`);
}

function hasFence({ extensions, fences }: Options, language: string): boolean {
  return [fences, ...(extensions ?? []).map((extension) => extension?.fences)]
    .flatMap((table) => Object.entries(table ?? {}))
    .some(([name, renderer]) => renderer && name.toLowerCase() === language);
}

export function toSettings(options: Options, renderedTags: readonly string[]): Settings {
  return {
    ...filterSettings(options, renderedTags),
    remarkPlugins: options.remarkPlugins,
    rehypePlugins: options.rehypePlugins,
    remarkRehypeOptions: options.remarkRehypeOptions,
    gfm: options.gfm ?? true,
    breaks: Boolean(options.breaks),
    inline: Boolean(options.inline),
    dir: options.dir === 'script' ? options.dir : Boolean(options.dir),
    idPrefix: checkIdPrefix(options.idPrefix),
    headingIds: options.headingIds ?? false,
    extensions: (options.extensions ?? []).map((extension) => {
      if (!extension || typeof extension !== 'object') {
        throw new MarkdownError(
          'options',
          'An extension must be an object. Call its function, as in math().',
        );
      }
      const { components, fences, fencePlugins, ...rest } = extension;
      const added = Object.entries(fencePlugins ?? {}).flatMap(([language, plugins]) =>
        hasFence(options, language) ? [] : plugins,
      );
      if (added.length > 0) rest.remarkPlugins = [...(rest.remarkPlugins ?? []), ...added];
      return rest;
    }),
  };
}
