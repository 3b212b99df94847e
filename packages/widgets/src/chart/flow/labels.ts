import type { Ruler } from '../ruler.js';
import { svgElement } from '../svg.js';
import { barGap, middleOf, type Bar } from './layout.js';

const padding = 5;

/** A tall bar has room for a name of several lines. */
const lineCount = ({ name, y0, y1 }: Bar) =>
  Math.max(1, Math.min(3, name.split(' ').length, Math.floor((y1 - y0) / barGap)));

/** A name to the right of each bar, or to the left in the last column. */
export function barLabels(bars: Bar[], ruler: Ruler) {
  const lastColumn = Math.max(...bars.map(({ x0 }) => x0));
  const isLast = (bar: Bar) => bar.x0 === lastColumn;
  const halfHeight = (bar: Bar) => (lineCount(bar) * barGap) / 2;

  /** The width up to the next bar, of which a label that faces this one takes its part. */
  function roomOf(bar: Bar): number {
    const rooms = bars.map((other) => {
      const gap = (isLast(bar) ? bar.x0 - other.x1 : other.x0 - bar.x1) - padding * 2;
      const apart = Math.abs(middleOf(other) - middleOf(bar)) - halfHeight(bar);
      if (isLast(bar) ? other.x0 >= bar.x0 : other.x0 <= bar.x0) return Infinity;
      if (isLast(bar) === isLast(other) || apart >= halfHeight(other)) {
        return apart < (other.y1 - other.y0) / 2 ? gap : Infinity;
      }
      return Math.max(gap - ruler.width(other.name), gap / 2) - padding;
    });
    const toEdge = isLast(bar) ? bar.x0 : lastColumn - bar.x1;
    return Math.min(toEdge - padding, ...rooms);
  }

  return bars.flatMap((bar) => {
    const lines = ruler.fitLines(bar.name, roomOf(bar), lineCount(bar));
    const [x, anchor] = isLast(bar) ? [bar.x0 - padding, 'end'] : [bar.x1 + padding, 'start'];
    return lines.map((line, at) => {
      const y = middleOf(bar) + (at - (lines.length - 1) / 2) * barGap;
      return svgElement('text', { x, y, dy: '0.35em', 'text-anchor': anchor }, [line]);
    });
  });
}
