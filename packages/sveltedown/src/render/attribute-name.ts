// The `property-information` package has these rules as tables, which weigh a quarter of `<Hast>`.
// A test checks that the two agree on every property.

const renamed = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
  ['httpEquiv', 'http-equiv'],
  ['acceptCharset', 'accept-charset'],
  ['panose1', 'panose-1'],
]);

/** SVG attributes that keep their capitals, known by their first word or by their last. */
const camelInSvg =
  /^(attribute|base|calc|content|default|diffuse|edge|external|filter|focus|gradient|hatch|initial|kernel|key|length|limiting|media|num|path|pattern|points|preserve|primitive|ref|repeat|required|snapshot|specular|spread|start|std|stitch|surface|sync|system|table|target|view|[xy]Channel|zoom)[A-Z]|(Units|glyphRef|marker(Height|Width)|textLength|Behavior)$/;

const oneWordInSvg =
  /^(crossOrigin|dataType|hrefLang|playbackOrder|referrerPolicy|tabIndex|timelineBegin|typeOf)$/;

const toKebab = (name: string) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** The attribute for a hast property: `className` is `class`, and `strokeWidth` is `stroke-width`. */
export function attributeName(property: string, inSvg: boolean): string {
  if (renamed.has(property)) return renamed.get(property)!;
  if (inSvg && oneWordInSvg.test(property)) return property.toLowerCase();
  if (/^data[^a-z-]/.test(property)) {
    return `data${toKebab(property.slice(4)).replace(/^(?!-)/, '-')}`;
  }

  const prefixed = /^(aria|xLink|xmlns|xml|stroke|on)([A-Z].*)/.exec(property);
  if (prefixed) {
    const [, prefix, rest] = prefixed;
    const joint = prefix === 'on' ? '' : prefix[0] === 'x' ? ':' : '-';
    return (prefix + joint + rest).toLowerCase();
  }
  if (!inSvg) return property.toLowerCase();
  return camelInSvg.test(property) ? property : toKebab(property);
}

/** What stands between the items of a property whose value is a list. */
export function listSeparator(property: string): string {
  return /^(accept|coords|exportParts|g1|g2|glyphName|srcSet)$/.test(property) ? ', ' : ' ';
}
