// micromark's list, with more kinds of marker and a wider idea of which lines an item holds.

import { list } from 'micromark-core-commonmark';
import { factorySpace } from 'micromark-factory-space';
import type {
  Construct,
  Effects,
  Extension as Syntax,
  State,
  Token,
  TokenizeContext,
  Tokenizer,
} from 'micromark-util-types';
import { codeOf } from '../../extension/plain.js';
import { isDisabled, startingAt, takeToken } from './constructs.js';
import { fenceOpenedBy } from './fences.js';
import { claimLine, plainIndent, startsChild, type Item } from './item.js';
import { columnOf, openBlock, peekLineStart, wideSpaces, widthOf, type Line } from './line.js';
import { bullets, markerOf, type Marker } from './markers.js';
import type { Switches } from './options.js';

/** Drawn items stop at this column, since `limits.nesting` counts markdown's markers alone. */
const lastColumn = 96;

/** micromark reads a tab as the first code, and the second for each further column. */
const [tab, restOfTab] = [-2, -1];

/** The open item of each list, by the list's state. */
const items = new WeakMap<object, Item>();
/** The latest line that an item took though it was indented too little. */
const shortLines = new WeakMap<TokenizeContext, number>();

/** The latest line that follows text. micromark asks twice, and closes that text in between. */
const linesAfterText = new WeakMap<TokenizeContext, number>();

function followsText(context: TokenizeContext): boolean {
  const { line } = context.now();
  const block = openBlock(context);
  if (block && !block.concrete && block.name !== 'codeIndented') linesAfterText.set(context, line);
  return linesAfterText.get(context) === line;
}

function isFirstOnLine({ events }: TokenizeContext): boolean {
  const prefix = events.findLast(([, { type }]) => /^(chunkFlow|listItemPrefix)$/.test(type));
  return prefix?.[1].type !== 'listItemPrefix';
}

/** Whether the line is indented as code is. micromark has taken up to three spaces already. */
const isDeep = ({ spaces }: Line) => /^ +$/.test(spaces);

function mayDraw(context: TokenizeContext, line: Line, { sign }: Marker): boolean {
  const { marker } = context.containerState!;
  if (line.column + widthOf(line.spaces) > lastColumn || !isFirstOnLine(context)) return false;
  return marker ? marker === codeOf(sign) : !isDeep(line) || followsText(context);
}

function startAtTab({ start }: Token): void {
  start.offset--;
  start.column--;
}

function drawnPrefix(
  context: TokenizeContext,
  effects: Effects,
  line: Line,
  { number, sign, gap }: Marker,
  ok: State,
): State {
  const state = context.containerState!;
  // An item that is as deep as code starts with its spaces, which tells the engine not to resume.
  const inside = isDeep(line) ? line.spaces.length : 0;

  const end: State = (code) => {
    state.size = line.spaces.length + number.length + 1 + gap.length;
    effects.exit('listItemPrefix');
    return ok(code);
  };
  const afterSign = takeToken(effects, 'listItemPrefixWhitespace', gap.length, end);
  const afterNumber = takeToken(effects, 'listItemMarker', 1, afterSign);
  const afterSpaces = takeToken(effects, 'listItemValue', number.length, afterNumber);

  return takeToken(effects, 'linePrefix', line.spaces.length - inside, (code) => {
    const opened: Token[] = [];
    if (!state.type) {
      state.type = number ? 'listOrdered' : 'listUnordered';
      opened.push(effects.enter(state.type, { _container: true }));
    }
    state.marker = codeOf(sign);
    context.interrupt = undefined;
    opened.push(effects.enter('listItemPrefix'));
    if (inside && code === restOfTab) opened.forEach(startAtTab);
    return takeToken(effects, 'listItemPrefixWhitespace', inside, afterSpaces)(code);
  });
}

export function listSyntax(switches: Switches): Syntax {
  const startItem: Tokenizer = function (effects, ok, nok) {
    if (isDisabled(this, 'list')) return nok;
    const state = this.containerState!;

    return peekLineStart(this, effects, (line) => {
      const marker = markerOf(line, switches.bullets);
      const markerAt = line.column + widthOf(line.spaces);
      const isDrawn = Boolean(marker?.isDrawn);
      const opened: State = (code) => {
        // With no space after the marker, the content counts as one column further on.
        const hasGap = !state.initialBlankLine && marker?.gap !== '';
        const contentAt = columnOf(this) + (hasGap ? 0 : 1);
        const fence = fenceOpenedBy(this, line.start, markerAt, contentAt);
        const sign = String.fromCharCode(state.marker!);
        items.set(state, { sign, isDrawn, markerAt, contentAt, fence });
        return ok(code);
      };

      if (marker?.isDrawn) {
        return mayDraw(this, line, marker) ? drawnPrefix(this, effects, line, marker, opened) : nok;
      }
      if (line.spaces || bullets.includes(line.start[0])) return nok;
      // Such a line was an item before, whatever its number, and must not turn into text.
      if (shortLines.get(this) === this.now().line) this.interrupt = undefined;
      return list.tokenize.call(this, effects, opened, nok);
    });
  };

  const continueItem: Tokenizer = function (effects, ok, nok) {
    const state = this.containerState!;
    state._closeFlow = undefined;

    return peekLineStart(this, effects, (line) => {
      const item = items.get(state)!;
      const claim = claimLine(this, item, line, switches);
      // An item may start with one blank line, but not with two.
      const isEmpty = state.furtherBlankLines && !item.followsBlank;
      state.furtherBlankLines = item.followsBlank && state.initialBlankLine;
      if (!item.followsBlank) state.initialBlankLine = undefined;

      if (claim && !isEmpty) {
        if (claim.isShort) shortLines.set(this, this.now().line);
        const count = Math.min(claim.to - line.column, plainIndent(line));
        return takeToken(effects, 'listItemIndent', count, ok);
      }
      state._closeFlow = true;
      this.interrupt = undefined;
      // It starts a new list, as a sibling must be one whatever the item before it holds.
      if (!isEmpty && startsChild(item, line, switches)) return nok;
      const most = isDisabled(this, 'codeIndented') ? undefined : 4;
      return factorySpace(effects, effects.attempt(construct, ok, nok), 'linePrefix', most);
    });
  };

  const construct: Construct = {
    tokenize: startItem,
    continuation: { tokenize: continueItem },
    exit: list.exit,
  };
  const drawn = switches.bullets ? `${bullets}${wideSpaces} ` : '';
  const tabs = switches.bullets ? { [tab]: construct, [restOfTab]: construct } : {};
  return { document: { ...startingAt(`*+-0123456789${drawn}`, construct), ...tabs } };
}
