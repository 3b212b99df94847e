import { specifierFor } from '../project/paths.js';
import type { Script } from '../syntax/scripts.js';
import { wordsOf } from '../syntax/piece.js';
import type { Page } from './page.js';
import { feedImport, noteTyped, unlessInFeed } from './feed.js';
import { rendererName } from './markup.js';
import { toCode } from './values.js';

// A variable named after a rune would turn `$state` into a store.
const reserved = new Set(
  (
    'arguments await break case catch class const continue debugger default delete do else enum ' +
    'eval export extends false finally for function if implements import in instanceof interface ' +
    'let new null package private protected public return static super switch this throw true try ' +
    'typeof undefined var void while with yield metadata headings ' +
    'state derived effect props bindable inspect host'
  ).split(' '),
);

/** The keys of the front matter that markup can use as variables. */
export function variableKeys(metadata: object): string[] {
  return Object.keys(metadata).filter(
    (key) => /^[\p{ID_Start}_][\p{ID_Continue}$]*$/u.test(key) && !reserved.has(key),
  );
}

const layoutName = 'Sveltedown_Layout';

/** The layout, or what a feed puts in its place. */
export const wrapperName = 'Sveltedown_Wrapper';

/** What the markup of a page uses. */
export interface Usage {
  /** All of its Svelte syntax. */
  code: string;
  /** The tags that renderers draw. */
  tags: Set<string>;
}

/** The code that starts the module script: imports, `metadata` and `headings`. It is one line. */
export function modulePreamble(page: Page, scripts: Script[], usage: Usage): string {
  const { document, folder, layout, headings } = page;
  const { source, svelte } = document.reader;
  const declared = new Set(scripts.flatMap(({ names }) => names));
  const inModule = new Set(scripts.flatMap(({ slot, names }) => (slot === 'module' ? names : [])));
  const inMarkup = new Set(svelte ? wordsOf(usage.code) : []);
  const inScripts = new Set(
    scripts.flatMap(({ slot, code }) => (slot === 'style' ? [] : wordsOf(code))),
  );
  const statements: string[] = [];
  const addImport = (name: string, path: string) =>
    statements.push(`import ${name} from ${toCode(specifierFor(path, source.filename))}`);

  if (layout) statements.push(`import ${layoutName} from ${toCode(layout)}`);
  for (const tag of usage.tags) {
    const { path } = folder.prose.get(tag)!;
    if (path) addImport(rendererName(tag), path);
  }
  statements.push(...page.renderers.declare(usage.tags, source));
  for (const [name, path] of folder.components) {
    // In a script, `Map` or `Image` is more likely the global than a component of that name.
    const isUsed =
      inMarkup.has(name) || (inScripts.has(name) && !(name in globalThis) && name !== 'Image');
    if (isUsed && !declared.has(name)) addImport(name, path);
  }

  statements.push(...page.urls.statements);
  if (layout || page.urls.dotted.size > 0) statements.push(feedImport);

  for (const [name, value] of Object.entries({ metadata: document.metadata, headings })) {
    try {
      statements.push(`const sveltedown_${name} = ${toCode(value)}`);
    } catch (cause) {
      source.fail(0, `The front matter cannot be exported: ${(cause as Error).message}.`, cause);
    }
    if (inModule.has(name)) continue;
    if (declared.has(name)) statements.push(`export { sveltedown_${name} as ${name} }`);
    else statements.push(`export const ${name} = sveltedown_${name}`);
  }

  const keys = variableKeys(document.metadata).filter(
    (key) => inMarkup.has(key) && !declared.has(key) && !folder.components.has(key),
  );
  if (keys.length > 0) statements.push(`const { ${keys.join(', ')} } = sveltedown_metadata`);
  return `${statements.join('; ')};`;
}

/** The code that starts the instance script, on one line. */
export function instancePreamble({ layout, urls }: Page, propsDeclaration = ''): string {
  const wrapper = layout ? `const ${wrapperName} = ${unlessInFeed(layoutName)};` : '';
  return propsDeclaration + wrapper + (urls.dotted.size > 0 ? noteTyped(urls.dotted) : '');
}
