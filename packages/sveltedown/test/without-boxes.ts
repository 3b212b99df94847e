/** HTML as it was before the guard put its parts in boxes, which have tests of their own. */
export function withoutBoxes(html) {
  const open = [];
  return html
    .replace(/<(\/?)(?:span|div)\b[^>]*>/g, (tag, slash) => {
      if (slash) return open.pop() ? '' : tag;
      const isBox = tag.includes('class="sveltedown-box"');
      open.push(isBox);
      return isBox ? '' : tag;
    })
    .replace(/(?<=class="katex-display") style="[^"]*"/g, '');
}
