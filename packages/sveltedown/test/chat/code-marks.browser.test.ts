import { transformerMetaWordHighlight, transformerNotationFocus } from '@shikijs/transformers';
import { createRawSnippet } from 'svelte';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fileName } from '../../src/extensions/code/file-names.js';
import { code, CodeBlock } from '../../src/extensions/code/index.js';
import { AppendOnly, Markdown } from '../../src/index.js';
import { show } from '../support.svelte.js';

const eventually = (read) => expect.poll(read, { timeout: 50_000 });
const fence = (info, text) => `\`\`\`\`${info}\n${text}\n\`\`\`\`\n`;
const page = (content, options) => show(Markdown, { content, extensions: [code(options)] });
const texts = ({ target }, selector) =>
  [...target.querySelectorAll(selector)].map((element) => element.textContent.trimEnd());
const isColoured = (view) => texts(view, '.line [style*=color]').length > 0;

test.each([
  ['js {2}', ['b']],
  ['js{1}', ['a']],
  ['js {2,4-5}', ['b', 'd', 'e']],
  ['js{1, 3 } title="{2}"', ['a', 'c']],
  ['js {1} startLine=10', ['a']],
  ['js hl_lines="1 4-999999999"', ['a', 'd', 'e']],
  ['js 2', []],
])('%s marks %j', async (info, marked) => {
  const view = page(fence(info, 'a\nb\nc\nd\ne'));
  expect(texts(view, '.line.highlighted')).toEqual(marked);
  await eventually(() => isColoured(view)).toBe(true);
});

const noted = [
  'a(); // [!code highlight]',
  '// [!code hl:2]',
  'b(); // why',
  'c();',
  'd(); /* old [!code --] */',
  'e(); /* [!code ++] */',
  'f("[!code ++]");',
].join('\n');

test('a comment marks lines, and is neither shown, numbered nor copied', async () => {
  const writeText = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  onTestFinished(() => writeText.mockRestore());
  const view = page(fence('js lineNumbers', noted));
  expect(texts(view, '.highlighted:not([hidden])')).toEqual(['a();', 'b(); // why', 'c();']);
  expect(texts(view, '.removed')).toEqual(['d(); /* old */']);
  expect(texts(view, '.added[data-line="5"]')).toEqual(['e();']);
  view.target.querySelector('button').click();
  expect(writeText).toHaveBeenCalledWith('a();\nb(); // why\nc();\ne();\nf("[!code ++]");');
});

test('a notation never shows while it arrives', () => {
  const content = fence('js', noted.replace(/\nf.*/, ''));
  const view = show(AppendOnly, { content: '', streaming: true, extensions: [code()] });
  for (let end = 1; end <= content.length; end++) {
    view.set({ content: content.slice(0, end) });
    expect(view.target.textContent).not.toContain('[!');
  }
  const classes = ({ target }) => [...target.querySelectorAll('.line')].map((it) => it.className);
  expect(classes(view)).toEqual(classes(page(content)));
});

test.each(['diff', 'diff-sql'])("%s marks changed lines, and not the files' names", (lang) => {
  const view = page(fence(lang, '--- old\n+++ new\n@@ -1 +1 @@\n a\n--- b\n-c\n+d'));
  expect([texts(view, '.removed'), texts(view, '.added')]).toEqual([['--- b', '-c'], ['+d']]);
});

test.each([
  ['src/tally.py', 'py', ['src/tally.py']],
  ['3:4:src/tally.h', 'c', ['src/tally.h']],
  ['app/Dockerfile', 'dockerfile', ['app/Dockerfile']],
  ['py:tally.txt', 'py', ['tally.txt']],
])('%s is %s, with the title %j', async (info, lang, title) => {
  const view = page(fence(info, 'return len(items)'));
  expect(texts(view, '.sveltedown-frame-title')).toEqual(title);
  expect(texts(view, '.sveltedown-frame-language')).toEqual([lang]);
  await eventually(() => isColoured(view)).toBe(true);
});

test.each([
  ['Step 1.2', 'Step 1.2.sh'],
  ['v1.2', 'v1.2.sh'],
  ['Install Node.js', 'Install Node.js.sh'],
  ['my script.sh', 'my script.sh'],
  ['~/.bashrc', '.bashrc'],
])('the title %s is saved as %s', (title, name) => expect(fileName('bash', title)).toBe(name));

test.each([
  ['markdown', '```lua\nlocal a = 1\n```', 'local'],
  ['vue', '<style lang="less">\n@width: 10px;\n</style>', 'px'],
])('a language within %s is loaded', async (lang, text, token) => {
  const view = page(fence(lang, text));
  await eventually(() => texts(view, '.line > span')).toContain(token);
});

test('transformers run once the block has arrived, beside its own marks', async () => {
  const transformers = [transformerNotationFocus(), transformerMetaWordHighlight()];
  const content = '```js {2} /b/ lineNumbers\na(); // [!code focus]\n\nb(); // [!code ++]\n';
  const view = show(AppendOnly, { content, streaming: true, extensions: [code({ transformers })] });
  await eventually(() => isColoured(view)).toBe(true);
  expect(texts(view, '.focused')).toEqual([]);

  view.set({ content: `${content}c();\n\`\`\`\n` });
  expect(texts(view, 'pre.has-focused')).toEqual(['a(); \n\nb();\nc();']);
  expect(texts(view, '.focused')).toEqual(['a();']);
  expect(texts(view, '.added[data-line="3"] .highlighted-word')).toEqual(['b']);
  expect(texts(view, '.highlighted[data-line="2"]')).toEqual(['']);
});

test('a transformer that throws leaves the code as it was', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const view = page(fence('js', 'a();'), { transformers: [{ line: () => JSON.parse('') }] });
  await eventually(() => isColoured(view)).toBe(true);
  expect(warn.mock.calls[0][0]).toContain('without its transformers');
});

test('CodeBlock stands alone, follows its props, and takes more buttons', async () => {
  const seen = [];
  const actions = createRawSnippet((block) => ({
    render: () => '<button id="run">Run</button>',
    setup: (button) => void (button.onclick = () => seen.push(block().lang, block().code)),
  }));
  const view = show(CodeBlock, { code: 'a', lang: 'js', actions, copy: false, download: false });
  view.set({ code: 'b // [!code hl]', lineNumbers: true });
  view.target.querySelector('#run').click();
  expect(seen).toEqual(['js', 'b']);
  expect(texts(view, '[data-line="1"]')).toEqual(['b']);

  view.set({ themes: { light: 'nord', dark: 'nord' } });
  const background = () =>
    getComputedStyle(view.target.querySelector('.sveltedown-code')).backgroundColor;
  await eventually(background).toBe('rgb(46, 52, 64)');
});

test('CodeBlock takes a block that was cut off, and hides half a notation in it', () => {
  const arg = { lang: 'js', code: 'a(); // [!code hi', meta: {}, open: false, incomplete: true };
  expect(texts(show(CodeBlock, arg), 'pre')).toEqual(['a();']);
});
