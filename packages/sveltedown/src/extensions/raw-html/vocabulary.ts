import { defaultSchema } from 'hast-util-sanitize';
import { htmlTagNames } from 'html-tag-names';

const words = (list: string) => list.split(' ');

interface Group {
  tags: string[];
  attributes: Record<string, string[]>;
}

/** hast-util-sanitize's list, without the `input` that is only there for task lists. */
export const github: Group = {
  tags: [
    ...defaultSchema.tagNames!.filter((name) => name !== 'input'),
    ...words('abbr bdo caption cite dfn figcaption figure mark small time wbr'),
  ],
  attributes: { source: words('type sizes'), ol: words('type reversed') },
};

const player = words('src controls loop muted preload');

export const media: Group = {
  tags: words('audio video track'),
  attributes: {
    audio: player,
    video: [...player, 'poster', 'playsinline'],
    source: ['src'],
    track: words('src kind srclang default'),
  },
};

export const forms: Group = {
  tags: words(
    'button datalist fieldset input label legend meter optgroup option output progress select textarea',
  ),
  attributes: {
    button: ['disabled'],
    fieldset: ['disabled'],
    input: words('type disabled placeholder min max step list'),
    meter: words('min max low high optimum'),
    optgroup: ['disabled'],
    option: ['disabled'],
    progress: ['max'],
    select: ['disabled'],
    textarea: words('disabled placeholder'),
  },
};

export const svgTags = words(
  'svg g defs symbol use title desc path rect circle ellipse line polyline polygon text tspan ' +
    'textpath marker lineargradient radialgradient stop clippath mask pattern',
);

export const svgAttributes = words(
  'viewBox preserveAspectRatio role aria-label aria-hidden x y x1 y1 x2 y2 cx cy r rx ry fx fy dx dy ' +
    'd points transform opacity fill fill-opacity fill-rule stroke stroke-width stroke-opacity ' +
    'stroke-linecap stroke-linejoin stroke-dasharray stroke-dashoffset stroke-miterlimit font-family ' +
    'font-size font-style font-weight text-anchor dominant-baseline offset stop-color stop-opacity ' +
    'gradientUnits gradientTransform patternUnits patternTransform clip-path clip-rule mask ' +
    'marker-start marker-mid marker-end markerWidth markerHeight markerUnits refX refY orient ' +
    'href xlink:href',
);

/** Long-dead tags, which in today's text are placeholders, as in `cd <dir>`. */
const placeholders = words('command content dir element image shadow');

const mathml = words(
  'annotation mfrac mi mn mo mover mroot mrow mspace msqrt mstyle msub msubsup msup mtable mtd ' +
    'mtext mtr munder munderover semantics',
);

export const knownTags = new Set(
  [...htmlTagNames, ...mathml].filter((name) => !placeholders.includes(name)),
);

/** When they are not allowed, their content goes with them: it is not text to read. */
export const opaqueTags = new Set(words('script style svg'));

/** An HTML parser reads their content as text. */
export const textOnlyTags = new Set(
  words('script style textarea title iframe xmp noembed noframes'),
);

/** These often open in one block and close in a later one. */
export const wrappers = new Set(
  words(
    'address article aside big body center dialog fieldset font footer form head header hgroup ' +
      'html main marquee menu nav noscript search u',
  ),
);

/** Within a line these are used without a close tag. */
export const unclosedInProse = new Set(words('br hr wbr p li dd dt'));

export const tableParts = new Set(words('caption col colgroup tbody td tfoot th thead tr'));
