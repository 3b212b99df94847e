// Which lines belong to an open list item.
//
// Invariant: the answer depends only on the item's first line, on whether the line before is blank,
// and on the first two lines of an open fence. `<AppendOnly>` repeats no more when it resumes.

import type { TokenizeContext } from 'micromark-util-types';
import { fenceOpenedBy, marginOf, type Fence } from './fences.js';
import { openBlock, widthOf, type Line } from './line.js';
import { markerOf, type Marker } from './markers.js';
import type { Switches } from './options.js';

export interface Item {
  sign: string;
  isDrawn: boolean;
  markerAt: number;
  contentAt: number;
  followsBlank?: boolean;
  /** The fence that its latest block began with. */
  fence?: Fence;
}

export interface Claim {
  /** The column up to which the item takes the line's spaces. */
  to: number;
  /** Whether the line is indented less than markdown asks. */
  isShort?: boolean;
}

const codeIndent = 4;

export const plainIndent = ({ spaces }: Line) => /^ */.exec(spaces)![0].length;

function isShortChild(item: Item, indent: number, text: string, marker?: Marker): boolean {
  // Inside the item, such a line would make a heading of the one above.
  if (/^[-= ]+$/.test(text)) return false;
  // One space is a slip, or aligns numbers, unless another kind of list starts there.
  const isOtherKind = marker && marker.sign !== item.sign;
  return indent >= item.markerAt + (isOtherKind ? 1 : 2);
}

function claimCode(context: TokenizeContext, item: Item, line: Line, { margins }: Switches) {
  const fence = item.fence!;
  const indent = line.column + plainIndent(line);
  const text = line.spaces.slice(plainIndent(line)) + line.start;
  const margin = margins ? marginOf(fence, context.now().line, indent, text) : undefined;
  if (margin !== undefined) return { to: margin };
  const isInside = !text || indent >= Math.min(item.contentAt, fence.at);
  const isInnermost = item.contentAt === fence.contentAt;
  return isInside ? { to: isInnermost ? fence.at : Math.min(item.contentAt, fence.at) } : undefined;
}

/** How `item` takes a line, or nothing if the line ends it. */
export function claimLine(
  context: TokenizeContext,
  item: Item,
  line: Line,
  switches: Switches,
): Claim | undefined {
  const { followsBlank, contentAt } = item;
  const isVerbatim = Boolean(openBlock(context)?.concrete);
  const plain = plainIndent(line);
  item.followsBlank = !line.start && plain === line.spaces.length;
  if (isVerbatim && item.fence) return claimCode(context, item, line, switches);
  if (item.followsBlank) return { to: contentAt };

  const marker = isVerbatim ? undefined : markerOf(line, switches.bullets);
  // Wide spaces indent items alone. Before anything else they are text.
  const text = marker ? line.start : line.spaces.slice(plain) + line.start;
  const indent = line.column + (marker ? widthOf(line.spaces) : plain);
  const isFence = !isVerbatim && /^(```|~~~)/.test(text);
  const isCode = followsBlank && plain >= codeIndent && !marker && !isFence && !isVerbatim;

  const isShort = indent < contentAt;
  const isChild = switches.indents && !isCode && isShortChild(item, indent, text, marker);
  const isRow = switches.margins && text[0] === '|' && !followsBlank && !isVerbatim;
  if (isShort ? !isChild && !isRow : isCode && item.isDrawn) return undefined;

  item.fence = isVerbatim ? undefined : fenceOpenedBy(context, text, indent, contentAt);
  // A fence strips its own indentation from each line, which is wrong for a body at the margin.
  const takesAll = isFence && indent < contentAt + codeIndent;
  return { to: takesAll ? indent : contentAt, isShort };
}

/** Whether `line` starts an item that would be a child of `item`, were no fence open in that. */
export function startsChild(item: Item, line: Line, switches: Switches): boolean {
  const marker = markerOf(line, switches.bullets);
  const indent = line.column + widthOf(line.spaces);
  if (!marker) return false;
  return (
    indent >= item.contentAt || (switches.indents && isShortChild(item, indent, line.start, marker))
  );
}
