import { toHast, toHtml } from '../../src/core.js';

/** Says that the text is still arriving, as `<AppendOnly streaming>` does. */
function remarkStreaming() {
  return (_tree, file) => void (file.data.streamEnd = file.value.length);
}

export const streaming = { remarkPlugins: [remarkStreaming], local: true };

/** HTML without the line endings between tags. */
export async function html(content, extensions, options = {}) {
  const result = await toHtml(content, { extensions: [extensions].flat(), ...options });
  return result.replace(/(?<=>)\n+|\n+(?=<)/g, '');
}

export function elements(node, test = () => true) {
  const inside = (node.children ?? []).flatMap((child) => elements(child, test));
  return node.type === 'element' && test(node) ? [node, ...inside] : inside;
}

export const textOf = (node) => node.value ?? node.children.map(textOf).join('');

export const hasClass = (name) => (element) => element.properties.className?.includes(name);

/** Replaces each formula with its TeX: `⟨inline⟩`, `⟦display⟧` or `✗source✗`. */
function rehypeSpellFormulas() {
  return (tree) => {
    for (const formula of elements(tree, hasClass('sveltedown-math'))) {
      const [tex] = elements(formula, ({ tagName }) => tagName === 'annotation').map(textOf);
      const [open, close] = hasClass('sveltedown-math-display')(formula) ? '⟦⟧' : '⟨⟩';
      const failed = hasClass('sveltedown-math-error')(formula);
      const value = failed ? `✗${textOf(formula)}✗` : open + (tex ?? '') + close;
      Object.assign(formula, { type: 'text', value });
    }
  };
}

export const spellFormulas = { rehypePlugins: [rehypeSpellFormulas], local: true };

export const tree = (content, extensions, options = {}) =>
  toHast(content, { extensions: [extensions].flat(), ...options });
