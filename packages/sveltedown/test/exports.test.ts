import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

// Whatever is listed here has to keep working, so a change to it is a decision.
const values = {
  '.': [
    'AppendOnly',
    'Hast',
    'Markdown',
    'MarkdownAsync',
    'TextStream',
    'allowUrls',
    'defaultUrlTransform',
    'setIcons',
    'stickToBottom',
  ],
  './core': ['allowUrls', 'defaultUrlTransform', 'toHast', 'toHtml', 'toText'],
  './extension': [
    'addSyntax',
    'badOption',
    'booleanRule',
    'borrow',
    'characterOf',
    'checkOptions',
    'codeOf',
    'contentText',
    'endsLine',
    'indentOf',
    'isArriving',
    'isFormatting',
    'isRecord',
    'isString',
    'isStrings',
    'labelsRule',
    'nonLazyLine',
    'peekLine',
    'pendingUrl',
    'recordOf',
    'replaceInProse',
    'restOfLine',
    'runMasked',
    'take',
    'takeLineEnding',
    'texOf',
    'textOf',
    'themesRule',
    'visitElements',
    'withDefaults',
  ],
  './alerts': ['alerts'],
  './citations': ['citations'],
  './cjk': ['cjk'],
  './code': ['CodeBlock', 'code'],
  './code/compiled': ['code', 'transformedCode'],
  './copy': ['copyMessage', 'copyTex'],
  './controls': ['controls'],
  './math': ['math'],
  './math/lazy': ['math'],
  './mermaid': ['Diagram', 'mermaid'],
  './patterns': ['patterns'],
  './raw-html': ['rawHtml'],
  './repair': ['repair'],
  './tags': ['tags'],
};

const onlyWithSvelte = {
  './extension': [
    'ActionButton',
    'CopyButton',
    'Frame',
    'Fullscreen',
    'IconButton',
    'announce',
    'configure',
    'loadLazilyInTheme',
    'saveFile',
    'saveUrl',
  ],
};

async function namesIn(file) {
  const source = file.replace('./dist/', '../src/').replace(/js$/, 'ts');
  const module = await import(/* @vite-ignore */ new URL(source, import.meta.url).href);
  return Object.keys(module).sort();
}

test('the package has exactly these entry points', () => {
  const expected = [...Object.keys(values), './styles.css', './package.json'];
  expect(Object.keys(manifest.exports).sort()).toEqual(expected.sort());
});

test.each(Object.entries(values))('%s exports exactly its list', async (entry, names) => {
  const { default: plain, svelte = plain } = manifest.exports[entry];
  expect(await namesIn(plain)).toEqual(names);
  expect(await namesIn(svelte)).toEqual([...names, ...(onlyWithSvelte[entry] ?? [])].sort());
});

test.each(['code', 'controls', 'mermaid'])(
  './%s gives a config file its extension',
  async (name) => {
    expect(await namesIn(manifest.exports[`./${name}`].node)).toEqual([name]);
  },
);

test('every dependency is a plain range, as an install from git needs', () => {
  const ranges = Object.values({ ...manifest.dependencies, ...manifest.peerDependencies });
  expect(ranges.filter((range) => range.includes(':'))).toEqual([]);
});
