import { describe, expect, test } from 'vitest';
import { html, run, script } from './support.js';

const names = script('let a = 2, b = 3, yes = true, no = false, list = ["x", "y"];');
const cases = (table) =>
  test.each(table)('%s', async (_, text, expected) => {
    expect(await html(names + text)).toBe(expected);
  });

describe('expressions', () => {
  cases([
    ['reads a variable', 'It is {a}.', '<p>It is 2.</p>'],
    ['is not emphasised', '{a*b*a} and *{a}*', '<p>12 and <em>2</em></p>'],
    ['keeps quotes, backticks and braces', '{`*${a}*` + "}" + \'_\'}', '<p>*2*}_</p>'],
    ['keeps a regular expression', '{list[0].replace(/[}x]/, "\\\\")}', '<p>\\</p>'],
    ['compares', '{a <b && b> a}', '<p>true</p>'],
    ['is no link', '{list[0]} {[a][0]}\n\n[0]: /x', '<p>x 2</p>'],
    ['spans lines that look like markdown', 'Sum {a\n\n- b\n+ 10} done', '<p>Sum 9 done</p>'],
    ['spans lines in a quote', '> {a +\n> b}', '<blockquote><p>5</p></blockquote>'],
    [
      'keeps pipes in a table',
      '| h | i |\n| - | - |\n| {no || b} | z |',
      '<table><thead><tr><th>h</th><th>i</th></tr></thead><tbody><tr><td>3</td><td>z</td></tr></tbody></table>',
    ],
    [
      'keeps pipes in a header row',
      '| {no || b} | i |\n| - | - |',
      '<table><thead><tr><th>3</th><th>i</th></tr></thead></table>',
    ],
    ['stands in a link', '[{a}](/x)', '<p><a href="/x">2</a></p>'],
    [
      'computes without names',
      "{1 + 1} {Math.max(1, 5)} {'{'} {[1, 2].map((n) => n * 2)}",
      '<p>2 5 { 2,4</p>',
    ],
    ['writes HTML', 'A {@html "<i>" + a + "</i>"}', '<p>A <i>2</i></p>'],
  ]);

  test('sees a script further down', async () => {
    expect(await html('{late}\n\n<script>let late = 1;</script>')).toBe('<p>1</p>');
  });

  test('reads a store', async () => {
    const code = 'import { readable } from "svelte/store"; const count = readable(4);';
    expect(await html(`${script(code)}{$count}`)).toBe('<p>4</p>');
  });

  test('takes TypeScript', async () => {
    const text = '{(n as number) + n!}\n\n<script lang="ts">let n: unknown = 2;</script>';
    expect(await html(text)).toBe('<p>4</p>');
  });

  test("leaves a block's name as text outside the block", async () => {
    expect(await html(`${names}{item}\n\n{#each list as item}{item}{/each}\n\n{item}`)).toBe(
      '<p>{item}</p> <p>xy</p> <p>{item}</p>',
    );
  });
});

describe('blocks', () => {
  cases([
    ['keeps a paragraph inside its block', '{#if yes}\n  Come on in\n{/if}', '<p>Come on in</p>'],
    ['takes a branch', '{#if no}\nA\n{:else if yes}\n## B\n{:else}\nC\n{/if}', '<h2 id="b">B</h2>'],
    [
      'stands within a line',
      'It is {#if no}**on**{:else}*off*{/if}.',
      '<p>It is <em>off</em>.</p>',
    ],
    [
      'starts and ends within paragraphs',
      '{#if yes}One\n\nTwo{:else}No{/if} Three',
      '<p>One</p> <p>Two</p> <p>Three</p>',
    ],
    [
      'destructures',
      '{#each [{ n: 1 }] as { n }, i (n)}\n{@const sum = n + i}\n{sum}/{i}\n{/each}',
      '<p>1/0</p>',
    ],
    ['awaits', '{#await a then value}\nGot {value}\n{/await}', '<p>Got 2</p>'],
    [
      'shows what is pending',
      '{#await Promise.resolve()}\n*Wait*\n{:then v}\n{v}\n{:catch e}\n{e}\n{/await}',
      '<p><em>Wait</em></p>',
    ],
    ['keeps the spaces in a line', '{#each list as x}{x}, {:else} none{/each}z', '<p>x, y, z</p>'],
    ['keys', '{#key a}\nText\n{/key}', '<p>Text</p>'],
    [
      'renders a snippet',
      '{@render hi("you")}\n\n{#snippet hi(who)}\n\nHi *{who}*\n\n{/snippet}',
      '<p>Hi <em>you</em></p>',
    ],
    [
      'takes a snippet out of its paragraph',
      '{#snippet x()}**X**{/snippet}\nOne\n\nTwo {@render x()}',
      '<p>One</p> <p>Two <strong>X</strong></p>',
    ],
    [
      'repeats items, not their list',
      '{#each list as item}\n1. {item}\n{/each}',
      '<ol><li>x</li><li>y</li></ol>',
    ],
    [
      'stays among items',
      '- 1\n{#if yes}\n- 2\n{/if}\n- 3',
      '<ul><li>1</li> <li>2</li> <li>3</li></ul>',
    ],
    [
      'stands in an item',
      '- One\n\n  {#if yes}\n  Two\n  {/if}',
      '<ul><li><p>One</p> <p>Two</p></li></ul>',
    ],
    [
      'repeats rows',
      '| h |\n| - |\n{#each list as item}\n| {item} |\n{/each}',
      '<table><thead><tr><th>h</th></tr></thead><tbody><tr><td>x</td></tr><tr><td>y</td></tr></tbody></table>',
    ],
    [
      'ends right after a table',
      '{#if yes}\n| h |\n| - |\n{/if}\nText',
      '<table><thead><tr><th>h</th></tr></thead></table> <p>Text</p>',
    ],
    [
      'stands in HTML',
      '<ul>\n{#each list as item}\n<li>{item}</li>\n{/each}\n</ul>',
      '<ul><li>x</li><li>y</li></ul>',
    ],
    ['ends the HTML inside it', '{#if no}\n<hr>\n{:else}\n*md*\n{/if}', '<p><em>md</em></p>'],
  ]);
});

describe('components', () => {
  cases([
    ['has inline children', 'A <Badge>*new*</Badge> one', '<p>A <mark><em>new</em></mark> one</p>'],
    ['gets no paragraph when alone', '<Card>*Hi*</Card>', '<section><em>Hi</em></section>'],
    [
      'has tight text without a paragraph',
      '<Card>\n  *Hi*\n</Card>',
      '<section><em>Hi</em></section>',
    ],
    ['has blocks', '<Card>\n\nHi\n\n</Card>', '<section><p>Hi</p></section>'],
    [
      'closes after a list',
      '<Card>\n\n  - flour\n  - salt\n</Card>',
      '<section><ul><li>flour</li> <li>salt</li></ul></section>',
    ],
    [
      'closes inside a list',
      '<Card>\n\n- salt\n  </Card>\n\nEnd',
      '<section><ul><li>salt</li></ul></section> <p>End</p>',
    ],
    [
      'closes after a quote',
      '<Card>\n> Hi\n</Card>',
      '<section><blockquote><p>Hi</p></blockquote></section>',
    ],
    [
      'opens and closes within paragraphs',
      '<Card>One\n\nTwo</Card>',
      '<section><p>One</p> <p>Two</p></section>',
    ],
    [
      'takes indentation as nesting, and only inside',
      '<Card>\n\t<Card>\n\t\t## Hi\n\n\t\t- a\n\t\t  - b\n\n\t\t```\n\t\t{a}\n\t\t```\n\t</Card>\n</Card>\n\n    - {a}',
      '<section><section><h2 id="hi">Hi</h2> <ul><li>a <ul><li>b</li></ul></li></ul> <pre><code>{a}\n</code></pre></section></section> <pre><code>- {a}\n</code></pre>',
    ],
    [
      'has markdown inside HTML',
      '<div>\n<Card>\n*Hi*\n</Card>\n</div>',
      '<div><section><em>Hi</em></section></div>',
    ],
    [
      'gets its attributes untouched',
      '<Show s="*a* {a} {c}" f={a > 1} {b} {...{ z: `_x_` }} on />',
      '<output>{"s":"*a* 2 {c}","f":true,"b":3,"z":"_x_","on":true}</output>',
    ],
    [
      'has attributes over many lines',
      '<Show\n  o={{\n    n: 1,\n\n    m: [a]\n  }}\n/>',
      '<output>{"o":{"n":1,"m":[2]}}</output>',
    ],
    [
      'has a bracket that starts a line',
      'A <Badge\n  x={a}\n>b</Badge> c',
      '<p>A <mark>b</mark> c</p>',
    ],
    [
      'has attributes over lines of a quote',
      '> <Show\n>   t={`1\n> 2`}\n> />',
      '<blockquote><output>{"t":"1\\n2"}</output></blockquote>',
    ],
    [
      'gets a snippet',
      '<Card>\n{#snippet children()}\n*S*\n{/snippet}\n</Card>',
      '<section><em>S</em></section>',
    ],
    [
      'may be a svelte: tag',
      '<svelte:element this={"h" + a}>*Hi*</svelte:element>',
      '<h2><em>Hi</em></h2>',
    ],
  ]);

  test('imports only what is used, and nothing that the file declares', async () => {
    const files = { 'Own.svelte': 'own' };
    const page = await run(
      `${script('import Card from "./Own.svelte";')}<Card />\n\n\`<Badge />\``,
      { files },
    );
    expect(page.html).toBe('own <p><code>&lt;Badge /></code></p>');
    expect(page.code).not.toContain('lib/');
  });
});

describe('elements', () => {
  cases([
    [
      'has directives',
      '<button class:on={yes} onclick={() => a++}>*Go*</button>',
      '<p><button class="on"><em>Go</em></button></p>',
    ],
    [
      'has expressions in values',
      '<div title="{a} {c}" data-x=\'{"k":1}\'>{b}</div>',
      '<div title="2 {c}" data-x="{&quot;k&quot;:1}">3</div>',
    ],
    [
      'holds markdown after a blank line',
      '<div>\n*a*\n\n*b*\n\n</div>',
      '<div>*a* <p><em>b</em></p></div>',
    ],
    ['keeps the space at its edge', '<b>a </b>b `  c  `', '<p><b>a </b>b <code> c </code></p>'],
    ['keeps preformatted text', '<pre>\n a\n\n *{a}*</pre>', '<pre>\n a\n\n *2*</pre>'],
    ['may have a slot outside a component', '<div slot="s">x</div>', '<div slot="s">x</div>'],
    ['may close itself', '<div class="x" />\n\nText', '<div class="x"></div> <p>Text</p>'],
    ['keeps a handler that is text', '<div onclick="go()">x</div>', '<div onclick="go()">x</div>'],
    [
      'gets the table parts that HTML implies',
      '<table><tr><td>a<td>b</table>',
      '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>',
    ],
    [
      'is left to the browser if it is a script with a source',
      '<script src="/x.js"></script>',
      '<script src="/x.js"></script>',
    ],
  ]);
});

describe('scripts and styles', () => {
  test('joins several of each, and exports from the module', async () => {
    const page = await run(
      '<script module>export const n = 1; // one</script>\n\n<script>let x = n</script>\n\n{x} {y}\n\n' +
        '<script>\n\n  let y = 2;\n\n</script>\n<style>\n\np { color: red }\n\n</style>',
    );
    expect(page.n).toBe(1);
    expect(page.html).toMatch(/^<p class="svelte-\w+">1 2<\/p>$/);
  });

  test('keeps a comment that speaks to Svelte', async () => {
    const image = '<img src="a.png">';
    expect((await run(image)).warnings).toHaveLength(1);
    expect((await run(`<!-- svelte-ignore a11y_missing_attribute -->\n${image}`)).warnings).toEqual(
      [],
    );
  });

  test('fills the head', async () => {
    const page = await run(
      `${names}<svelte:head>\n  <title>*{a}*</title>\n\n  <meta name="x" content={b}>\n</svelte:head>\n\nText`,
    );
    expect(page.head).toBe('<meta name="x" content="3"/><title>*2*</title>');
    expect(page.html).toBe('<p>Text</p>');
  });
});

describe('examples', () => {
  const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

  test('exec joins the script, and echo shows it as well', async () => {
    const text = `{x} {y}\n\n${fence('js exec', 'let x = "</script>".length')}${fence('ts exec echo', 'let y: number = x + 1')}`;
    expect(await html(text)).toBe(
      '<p>9 10</p> <pre><code class="language-ts">let y: number = x + 1\n</code></pre>',
    );
  });

  test.each(['svelte', 'html'])('%s is shown and then rendered', async (lang) => {
    expect(await html(names + fence(`${lang} exec echo`, '<Badge>*{a}*</Badge>'))).toBe(
      `<div class="sveltedown-example-source"><pre><code class="language-${lang}">&lt;Badge>*{a}*&lt;/Badge>\n</code></pre></div> ` +
        '<div class="sveltedown-example-result"><mark>*2*</mark></div>',
    );
  });

  test('an html example follows the rules for prose', async () => {
    const code = '{#each list as x}{x}{/each} {x} <file>';
    expect(await html(names + fence('html exec', code))).toBe('xy {x} &lt;file>');
  });

  test('an example brings its script and its top-level tags', async () => {
    const code =
      '<script>let n = $state(7);</script>\n<svelte:window onclick={() => n++} />\n<svelte:head><title>T</title></svelte:head>\n<i>{n}</i>';
    const page = await run(fence('svelte exec echo', code));
    expect(page.html).toContain('<div class="sveltedown-example-result"><i>7</i></div>');
    expect(page.head).toBe('<title>T</title>');
  });
});

describe('containers', () => {
  cases([
    [
      'becomes the component of its name',
      ':::card[A *b* {a}]\nText {b}\n:::',
      '<section title="A b 2"><p>Text 3</p></section>',
    ],
    ['nests', '::::card\n:::badge\nx\n:::\n::::', '<section><mark><p>x</p></mark></section>'],
    [
      'passes attributes',
      ':::show{kind=tip open}\n:::',
      '<output>{"kind":"tip","open":true}</output>',
    ],
    [
      'has details built in',
      ':::details[*More*]{open}\nText\n:::',
      '<details open=""><summary><em>More</em></summary> <p>Text</p></details>',
    ],
    [
      'is a div without a component',
      ':::tip[T]\nText\n:::',
      '<div class="tip"><p class="sveltedown-title">T</p> <p>Text</p></div>',
    ],
    ['leaves other colons alone', 'At 9:30 a:b\n\n::leaf', '<p>At 9:30 a:b</p> <p>::leaf</p>'],
  ]);
});
