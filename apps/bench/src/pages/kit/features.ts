/** How much of each feature a message shows. */
export interface Features {
  /** Code blocks in more than one colour. */
  coloured: number;
  formulas: number;
  /** Custom tags that were drawn by their component, around the blocks that they hold. */
  thoughts: number;
  externalLinks: number;
  emoji: number;
}

function isColoured(block: Element): boolean {
  const spans = [...block.querySelectorAll('span[style]')];
  const styles = spans.map((span) => span.getAttribute('style')!);
  return new Set(styles.filter((style) => /#[\da-f]{6}|rgb\(/i.test(style))).size > 1;
}

export function countFeatures(message: Element): Features {
  const count = (selector: string) => message.querySelectorAll(selector).length;
  return {
    coloured: [...message.querySelectorAll('pre')].filter(isColoured).length,
    formulas: count('.katex'),
    thoughts: count('details:has(p, li)'),
    externalLinks: count('a[target=_blank]'),
    emoji: message.textContent.split('🎉').length - 1,
  };
}
