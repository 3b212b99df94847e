/*
 * CSS loads a URL only through a function or an at-rule. Both are taken from short lists here, so
 * it does not matter how Mermaid or a diagram came to spell one.
 */

const harmlessFunction =
  /^(|var|calc|min|max|clamp|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|(repeating-)?(linear|radial)-gradient|(translate|scale|rotate|skew)[xy]?|matrix|drop-shadow|blur|brightness|contrast|grayscale|invert|opacity|saturate|cubic-bezier|steps)$/i;

/** Whether a value, or a list of declarations, loads nothing. An escape could hide any name. */
export function loadsNothing(css: string): boolean {
  if (css.includes('\\')) return false;
  for (const [, name, opening] of css.matchAll(/([\w-]*)(\((?:["']?#)?)?/g)) {
    const isReference = name === 'url' && opening?.endsWith('#');
    if (opening && !isReference && !harmlessFunction.test(name)) return false;
  }
  return true;
}

export function filterDeclarations(style: CSSStyleDeclaration): void {
  if (loadsNothing(style.cssText)) return;
  for (const property of [...style]) {
    // The parts of a shorthand that holds `var()` read as empty.
    const value = style.getPropertyValue(property);
    if (!value || !loadsNothing(value)) style.removeProperty(property);
  }
  if (!loadsNothing(style.cssText)) style.cssText = '';
}

/** Whether each selector of a list starts at `#id`, which has no siblings to go on to. */
function staysInside(selectors: string, id: string): boolean {
  const start = new RegExp(`^\\s*#${id}($|[\\s.:[>])`);
  const withoutStrings = selectors.replace(/\\.|"(\\.|[^"\\])*"/g, '_');
  let depth = 0;
  let outermost = '';
  for (const character of withoutStrings) {
    if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (depth === 0) outermost += character;
  }
  return outermost.split(',').every((selector) => start.test(selector));
}

function filterRule(rule: CSSRule, id: string): string {
  if (rule instanceof CSSMediaRule) {
    return `@media ${rule.conditionText} { ${filterRules(rule.cssRules, id)} }`;
  }
  if (rule instanceof CSSKeyframesRule) {
    for (const step of rule.cssRules) filterDeclarations((step as CSSKeyframeRule).style);
    return rule.cssText;
  }
  if (!(rule instanceof CSSStyleRule) || !staysInside(rule.selectorText, id)) return '';
  filterDeclarations(rule.style);
  return `${rule.selectorText} { ${rule.style.cssText} }`;
}

const filterRules = (rules: CSSRuleList, id: string) =>
  Array.from(rules, (rule) => filterRule(rule, id)).join('\n');

/** What of a style sheet loads nothing and applies only to the element `id` and its content. */
export function filterStyleSheet(css: string, id: string): string {
  // A sheet that no document has adopted is only parsed.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return filterRules(sheet.cssRules, id);
}
