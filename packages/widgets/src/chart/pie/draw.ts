import { arc, pie, type PieArcDatum } from 'd3-shape';
import { formatAmount, formatShare } from '../format.js';
import type { Picture, Point, Stops, View } from '../picture.js';
import { svgElement, svgLayer, svgRoot } from '../svg.js';
import { slicesOf, type Slice } from './slices.js';

type Wedge = PieArcDatum<Slice>;

const labelHeight = 15;
const labelGap = 10;
const holeShare = 0.6;

const middleAngle = ({ startAngle, endAngle }: Wedge) => (startAngle + endAngle) / 2;

/** Angles run clockwise from the top. */
const pointAt = (centre: Point, angle: number, radius: number): Point => ({
  x: centre.x + Math.sin(angle) * radius,
  y: centre.y - Math.cos(angle) * radius,
});

/** Labels around the rim, with names where there is room. A small slice yields to a large one. */
function rimLabels(
  { width, ruler }: View,
  wedges: Wedge[],
  centre: Point,
  radius: number,
  amountOf: (value: number) => string,
) {
  const placed: (Point & { isRight: boolean; text: string })[] = [];
  const room = width / 2 - radius - labelGap;
  const named = ({ data, value }: Wedge) => `${data.name} ${amountOf(value)}`;
  const showsNames = ruler.widest(wedges.map(named)) <= room;

  for (const wedge of wedges.toSorted((a, b) => b.value - a.value)) {
    // Above and below the pie, a label's own height would touch the rim.
    const gap = labelGap + Math.abs(Math.cos(middleAngle(wedge))) * 3;
    const point = pointAt(centre, middleAngle(wedge), radius + gap);
    const isRight = point.x >= centre.x;
    const isTaken = placed.some(
      (other) => other.isRight === isRight && Math.abs(other.y - point.y) < labelHeight,
    );
    const text = showsNames ? named(wedge) : amountOf(wedge.value);
    if (!isTaken) placed.push({ ...point, isRight, text });
  }
  return placed.map(({ x, y, isRight, text }) =>
    svgElement('text', { x, y, dy: '0.35em', 'text-anchor': isRight ? 'start' : 'end' }, [text]),
  );
}

function holeLabels({ ruler, labels }: View, { x, y }: Point, room: number, total: string) {
  const scale = Math.min(1.6, room / ruler.width(total));
  const large = { 'font-size': `${scale}em`, 'font-weight': 600, fill: 'var(--_ink)' };
  return [
    svgElement('text', { x, y: y - 10, 'text-anchor': 'middle' }, [ruler.fit(labels.total, room)]),
    svgElement('text', { x, y: y + 14, 'text-anchor': 'middle', ...large }, [total]),
  ];
}

export function drawPie(view: View): Picture {
  const { data, hidden, width, labels } = view;
  const { y: axis, name } = data.series[0];
  const { slices, notes } = slicesOf(data, labels.other);
  const shown = slices.filter((slice) => slice.value > 0 && !hidden.has(slice.name));
  const total = shown.reduce((sum, { value }) => sum + value, 0);
  // Beside values that are percentages, a second percentage would read as a contradiction.
  const arePercentages = axis.unit?.suffix?.trim() === '%';
  const totalText = formatAmount(axis, total);
  if (slices.every(({ value }) => value === 0)) notes.push('No value is above zero.');
  else if (arePercentages && Math.abs(total - 100) > 1)
    notes.push(`The slices add up to ${totalText}.`);

  const radius = Math.max(30, Math.min(125, width / 2 - 56));
  const hole = data.type === 'donut' ? radius * holeShare : 0;
  const centre = { x: width / 2, y: radius + 22 };
  const wedges = pie<Slice>()
    .sort(null)
    .value(({ value }) => value)(shown);
  const pathOf = arc<Wedge>().innerRadius(hole).outerRadius(radius);
  const transform = `translate(${centre.x},${centre.y})`;
  const amountOf = (value: number) =>
    arePercentages ? formatAmount(axis, value) : formatShare(value / total);

  const shapes = wedges.map((wedge) =>
    svgElement('path', { d: pathOf(wedge)!, fill: wedge.data.color }),
  );
  const svg = svgRoot(width, centre.y * 2, [
    svgLayer('slice', shapes, { transform, stroke: 'var(--_paper)', 'stroke-linejoin': 'round' }),
    svgLayer('text', [
      ...rimLabels(view, wedges, centre, radius, amountOf),
      ...(hole ? holeLabels(view, centre, hole * 1.6, totalText) : []),
    ]),
  ]);

  const stops: Stops = {
    count: wedges.length,
    find({ x, y }) {
      const away = Math.hypot(x - centre.x, y - centre.y);
      if (away < hole || away > radius + labelGap) return undefined;
      const angle = Math.PI - Math.atan2(x - centre.x, y - centre.y);
      const at = wedges.findIndex(({ endAngle }) => angle <= endAngle);
      return at < 0 ? undefined : at;
    },
    tip(stop) {
      const wedge = wedges[stop];
      const share = arePercentages ? [] : [{ name: labels.share, value: amountOf(wedge.value) }];
      return {
        ...pointAt(centre, middleAngle(wedge), (radius + hole) / 2),
        heading: wedge.data.name,
        lines: [
          { name, color: wedge.data.color, value: formatAmount(axis, wedge.value) },
          ...share,
        ],
        outline: pathOf(wedge)!,
        origin: centre,
      };
    },
  };
  return { svg, stops, notes };
}
