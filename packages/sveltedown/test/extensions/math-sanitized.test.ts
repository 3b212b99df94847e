import rehypeRaw from 'rehype-raw';
import rehypeSanitize, { defaultSchema } from 'rehype-sanitize';
import { describe, expect, it } from 'vitest';
import { math } from '../../src/extensions/math/index.js';
import { expectExact } from '../incremental/support.js';
import { elements, hasClass, html, streaming } from './syntax-support.js';

const content = '$x^2$\n\n- [$\\sqrt{y}$](/a) and $\\oops$\n\n$$\n\\frac{a}{b}\n$$\n\nEnd $z$.';
const withClasses = { ...defaultSchema, attributes: { '*': ['className', 'href'] } };

describe.for([
  ['the default schema', [rehypeSanitize]],
  ['rehype-raw before it', [rehypeRaw, rehypeSanitize]],
  ['a schema that keeps classes', [[rehypeSanitize, withClasses]]],
])('math() and rehype-sanitize with %s', ([name, rehypePlugins]) => {
  // The order of attributes is the sanitiser's.
  const sorted = (markup) => markup.split(/[ <>]/).sort();

  it.for(['htmlAndMathml', 'html', 'mathml'])('keep formulas as %s', async (output) => {
    const text = name.includes('classes') ? content.replace(' and $\\oops$', '') : content;
    const sanitized = await html(text, math({ output }), { rehypePlugins });
    expect(sorted(sanitized)).toEqual(sorted(await html(text, math({ output }))));
  });

  it('keep a formula that is still arriving', async () => {
    const extensions = [streaming, math()];
    const sanitized = await html('$$\n\\frac{a', extensions, { rehypePlugins });
    expect(sanitized).toContain('<mfrac>');
  });

  it('give at each chunk what a whole parse gives', () =>
    expectExact(content, { extensions: [math()], rehypePlugins }, [3]));
});

it('restores nothing that only poses as a formula', async () => {
  const text = '$x$ <span class="sveltedown-math katex" style="color:red"><math>y</math></span>';
  const result = await html(text, math(), { rehypePlugins: [rehypeRaw, rehypeSanitize] });
  expect(result).toMatch(/^<p><span[^>]*sveltedown-math.* <span>y<\/span><\/p>$/);
});

it('leaves a formula as a plugin rewrote it', async () => {
  const rewrite = () => (tree) => {
    const [formula] = elements(tree, hasClass('sveltedown-math'));
    Object.assign(formula, { properties: {}, children: [{ type: 'text', value: 'mine' }] });
  };
  expect(await html('$x$', math(), { rehypePlugins: [rewrite] })).toBe('<p><span>mine</span></p>');
});
