import * as fc from 'fast-check';
import { createHighlighter } from 'shiki';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { expect, onTestFinished, test, vi } from 'vitest';
import { code } from '../../src/extensions/code/index.js';
import { fileName } from '../../src/extensions/code/file-names.js';
import { AppendOnly, Markdown } from '../../src/index.js';
import { show } from '../support.svelte.js';

const themes = { light: 'github-light-default', dark: 'github-dark-default' };
const create = (langs) =>
  createHighlighter({
    langs,
    themes: Object.values(themes),
    engine: createJavaScriptRegexEngine(),
  });
const highlighter = await create(['js', 'c']);

const eventually = (read) => expect.poll(read, { timeout: 50_000 });
const fence = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n`;
const block = (options, props) =>
  show(code(options).fences['*'], { lang: 'js', code: '', meta: {}, open: true, ...props });
const page = (content, options) => show(Markdown, { content, extensions: [code(options)] });
const textOf = ({ target }) => target.querySelector('pre').textContent;
const coloured = ({ target }) => target.querySelectorAll('.line:has([style*=color])').length;

/** The colour of each character, as it is shown and as Shiki gives it in one pass. */
const shownColors = ({ target }) =>
  [...target.querySelectorAll('.line > span')].flatMap((span) =>
    Array(span.textContent.length).fill(span.style.color),
  );
function onePassColors(text, lang = 'js', shiki = highlighter) {
  const { style } = document.createElement('span');
  const options = { lang, themes, defaultColor: 'light-dark()', tokenizeTimeLimit: 0 };
  return shiki
    .codeToTokens(text, options)
    .tokens.flat()
    .flatMap((token) => {
      style.color = token.htmlStyle.color;
      return Array(token.content.length).fill(style.color);
    });
}

const sample = 'const a = `one\n${1 + 2}\n\nthree`;\r\n/* a\n b */ let 漢 = /x/g; // 😀\n\n';

test('equals one-pass highlighting after every character', () => {
  const view = block({ highlighter });
  for (let end = 0; end <= sample.length; end++) {
    const text = sample.slice(0, end);
    view.set({ code: text });
    expect(textOf(view)).toBe(text);
    expect(shownColors(view)).toEqual(onePassColors(text));
  }
});

test('equals one-pass highlighting after any edit', async () => {
  const piece = fc.constantFrom('`', '/*', '*/', '\n', '\r\n', 'let a', '"', '1', '\n'.repeat(30));
  const edit = fc.tuple(fc.nat(), fc.nat(40), fc.array(piece, { maxLength: 6 }));
  const view = block({ highlighter });
  let text = sample;
  for (const [at, length, pieces] of await fc.sample(edit, { seed: 5, numRuns: 200 })) {
    const from = at % (text.length + 1);
    text = text.slice(0, from) + pieces.join('') + text.slice(from + length);
    view.set({ code: text });
    expect(textOf(view)).toBe(text);
    expect(shownColors(view)).toEqual(onePassColors(text));
  }
});

test('neither tokenises nor touches a finished line again, also when the fence closes', () => {
  const codeToTokens = vi.fn(highlighter.codeToTokens);
  const extensions = () => [
    code({ highlighter: { ...highlighter, codeToTokens }, lineNumbers: true }),
  ];
  let content = `\`\`\`js\n${'let done = 1;\n'.repeat(70)}next`;
  const view = show(AppendOnly, { content, streaming: true, extensions: extensions() });
  const finished = [...view.target.querySelectorAll('.line')].slice(0, 70);
  const observer = new MutationObserver(() => {});
  const everything = { subtree: true, childList: true, characterData: true, attributes: true };
  for (const line of finished) observer.observe(line, everything);
  codeToTokens.mockClear();

  for (const chunk of `();\n${'more();\n'.repeat(40)}\`\`\`\n\nText`.match(/[^]{1,3}/g)) {
    view.set({ content: (content += chunk), extensions: extensions() });
  }
  view.set({ streaming: false });

  expect(observer.takeRecords()).toEqual([]);
  expect(finished.every((line) => line.isConnected)).toBe(true);
  expect(coloured(view)).toBe(111);
  expect(codeToTokens.mock.calls.filter(([text]) => /done|\n/.test(text))).toEqual([]);
});

test('is plain until the grammar has loaded, and then colours each chunk at once', async () => {
  const view = block({ themes }, { lang: 'JS', code: sample });
  expect([textOf(view), coloured(view)]).toEqual([sample, 0]);
  await eventually(() => shownColors(view)).toEqual(onePassColors(sample));
  view.set({ code: `${sample}if (a)` });
  expect(shownColors(view)).toEqual(onePassColors(`${sample}if (a)`));

  view.set({ lang: 'c' });
  await eventually(() => shownColors(view)).toEqual(onePassColors(`${sample}if (a)`, 'c'));
  view.set({ lang: 'nothing' });
  expect(coloured(view)).toBe(0);
});

test('stays right when Shiki rebuilds a grammar to embed another', async () => {
  const shiki = await create(['markdown']);
  const text = '# A\n\n~~~js\nlet a;\n';
  const view = block({ highlighter: shiki }, { lang: 'markdown', code: text });
  await shiki.loadLanguage('js');
  view.set({ code: `${text}let b;` });
  await eventually(() => shownColors(view)).toEqual(
    onePassColors(`${text}let b;`, 'markdown', shiki),
  );
});

test('lets a preloaded highlighter load the other languages of its bundle', async () => {
  const view = block({ highlighter: await create([]) }, { lang: 'json', code: '1' });
  await eventually(() => coloured(view)).toBe(1);
});

test('takes themes by name or as objects, with their background', async () => {
  const light = { name: 'mine', bg: '#010203', fg: '#040506', settings: [] };
  const view = block({ themes: { light, dark: 'nord' } }, { lang: 'json', code: '1' });
  const background = () => getComputedStyle(view.target.firstElementChild).backgroundColor;
  await eventually(() => coloured(view)).toBe(1);
  await eventually(background).toBe('rgb(1, 2, 3)');
  view.target.className = 'dark';
  expect(background()).toBe('rgb(46, 52, 64)');
});

function watchWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
}

test('keeps the code and names a theme that does not exist', async () => {
  const warn = watchWarnings();
  const view = block({ themes: { light: 'nope', dark: 'nord' } }, { code: 'a' });
  await eventually(() => warn.mock.calls[0]?.[0]).toContain('no theme named "nope"');
  expect(textOf(view)).toBe('a');
});

test('keeps the code when the highlighter throws', () => {
  const warn = watchWarnings();
  const codeToTokens = () => {
    throw new Error('broken');
  };
  const view = block({ highlighter: { ...highlighter, codeToTokens } }, { code: 'a' });
  view.set({ code: 'ab' });
  expect(textOf(view)).toBe('ab');
  expect(warn).toHaveBeenCalledOnce();
});

test.for(['constructor', '__proto__', 'toString', 'ansi', 'text', '<b>', '{r}'])(
  'shows the language %s plain',
  async (lang) => {
    const warn = watchWarnings();
    const views = [{}, { highlighter }].map((options) => page(fence(lang, 'let a'), options));
    const known = page(fence('js', 'let a'));
    await eventually(() => coloured(known)).toBe(1);
    for (const view of views) expect([textOf(view), coloured(view)]).toEqual(['let a', 0]);
    expect(warn).not.toHaveBeenCalled();
  },
);

test('leaves a very long line plain, and goes on after it', () => {
  const text = `let a;\n${'a+'.repeat(200_000)}\nlet b;`;
  const view = block({ highlighter }, { code: text });
  expect([textOf(view) === text, coloured(view)]).toEqual([true, 2]);
});

test('bounds the elements of a huge block, and loses none of it', () => {
  const text = 'a\n'.repeat(300_000);
  const view = block({ lineNumbers: true }, { lang: '', code: text });
  view.set({ code: `${text}b\nc` });
  expect(textOf(view) === `${text}b\nc`).toBe(true);
  expect(view.target.querySelectorAll('.line').length).toBeLessThan(10_400);
});

test('colours a long block over many tasks', async () => {
  const view = block({}, { code: 'let a = [1, "b"];\n'.repeat(3000) });
  const seen = new Set();
  const observer = new MutationObserver(() =>
    seen.add(view.target.querySelectorAll('span').length),
  );
  observer.observe(view.target, { subtree: true, childList: true });
  await eventually(() => coloured(view)).toBe(3000);
  expect(seen.size).toBeGreaterThan(2);
});

test('reads the title and the line numbers from the info string', () => {
  const read = (info, options) => {
    const { target } = page(fence(info, 'a\nb'), options);
    const numbers = [...target.querySelectorAll('[data-line]')].map((line) => line.dataset.line);
    return [...target.querySelectorAll('bdi')].map((it) => it.textContent).concat(numbers);
  };
  expect(read('js title="<a> b.js"')).toEqual(['<a> b.js', 'js']);
  expect(read('js:src/a.js{1}')).toEqual(['src/a.js', 'js']);
  expect(read('js startLine=9')).toEqual(['js', '9', '10']);
  expect(read('js startLine=x', { lineNumbers: true })).toEqual(['js', '1', '2']);
  expect(read('js lineNumbers=false', { lineNumbers: true })).toEqual(['js']);
});

test('wraps long lines when asked', () => {
  const scrolls = (info) => {
    const pre = page(fence(info, 'a'.repeat(900))).target.querySelector('pre');
    return pre.scrollWidth > pre.clientWidth;
  };
  expect([scrolls('text'), scrolls('text wrap')]).toEqual([true, false]);
});

test('follows its end under a maxHeight, up to the last chunk', async () => {
  const view = block({ maxHeight: '100px' }, { lang: '', code: 'a\n'.repeat(20) });
  const pre = view.target.querySelector('pre');
  await eventually(() => pre.scrollTop).toBeGreaterThan(0);
  view.set({ code: 'a\n'.repeat(30), open: false });
  await eventually(() => pre.scrollHeight - pre.clientHeight - pre.scrollTop).toBeLessThan(2);
});

test('translates its buttons, and leaves them out when told to', () => {
  const buttons = (options) =>
    [...page(fence('', 'a'), options).target.querySelectorAll('button')].map((it) => it.ariaLabel);
  const labels = { copy: 'Kopieren', download: undefined };
  expect(buttons({ labels })).toEqual(['Kopieren', 'Download code']);
  expect(buttons({ copy: false, download: false })).toEqual([]);
});

test.for([
  ['TypeScript', undefined, 'code.ts'],
  ['constructor', undefined, 'code.constructor'],
  ['../x', undefined, 'code.txt'],
  ['js', '../src\\a.test.js', 'a.test.js'],
  ['docker', 'Dockerfile', 'Dockerfile'],
  ['python', 'An example', 'An example.py'],
  ['', 'a\u202Etxt.exe', 'atxt.exe'],
])('names a download of %s, titled %s, %s', ([lang, title, name]) => {
  expect(fileName(lang, title)).toBe(name);
});

test('gives the same renderer for equal options only', () => {
  const renderer = (copy) => code({ labels: { copy } }).fences['*'];
  expect(renderer('a')).toBe(renderer('a'));
  expect(renderer('a')).not.toBe(renderer('b'));
});

test('names an option that is wrong', () => {
  expect(() => code({ theme: 'nord' })).toThrow('theme is not an option');
  expect(() => code({ themes: ['nord', 'nord'] })).toThrow('a light and a dark theme');
  expect(() => code({ highlighter: Promise.resolve(highlighter) })).toThrow('not a promise');
});

test('tells inline code from a fence without a language', () => {
  const { target } = page('Run `make`:\n\n```\nmake\n```\n');
  expect(target.querySelector('p > code').textContent).toBe('make');
  expect([...target.querySelectorAll('.sveltedown-code pre')].map((it) => it.textContent)).toEqual([
    'make',
  ]);
});

test('draws a fence in a list item like any other, with real angle brackets', () => {
  const view = page('1. Add the header:\n\n   ```c\n   #include <math.h>\n   ```\n', {
    highlighter,
  });
  expect(view.target.querySelector('li .sveltedown-code pre').textContent).toBe(
    '#include <math.h>',
  );
  expect(coloured(view)).toBe(1);
});

test('takes a language name that is cut short for plain text', () => {
  const onerror = vi.fn();
  const content = 'Example:\n\n```typescr';
  const view = show(AppendOnly, { content, streaming: true, extensions: [code()], onerror });
  expect(view.target.querySelector('.sveltedown-code pre').textContent).toBe('');
  expect(onerror).not.toHaveBeenCalled();
});
