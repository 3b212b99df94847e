import type { Text } from 'hast';
import type { Raw } from 'mdast-util-to-hast';
import { Token, Tokenizer, TokenizerMode } from 'parse5';
import { textOnlyTags } from './vocabulary.js';

export type Position = Text['position'];

export interface Tag {
  type: 'tag';
  token: Token.TagToken;
  closing: boolean;
  typed: string;
  position: Position;
}

/** The start of a tag whose end is not in the same node. */
export interface HalfTag {
  type: 'half-tag';
  typed: string;
  position: Position;
}

export type HtmlToken = Tag | HalfTag | Text;

/** Gives the document's position for a stretch of a raw node. It must be asked in order. */
function locator({ value, position }: Raw) {
  let index = 0;
  let { line, column } = position?.start ?? { line: 1, column: 1 };

  function pointAt(target: number) {
    if (target >= value.length) return { ...position!.end };
    for (; index < target; index++) {
      if (value[index] === '\n') [line, column] = [line + 1, 1];
      else column++;
    }
    return { line, column, offset: (position!.start.offset ?? 0) + target };
  }

  return (from: number, to: number) => position && { start: pointAt(from), end: pointAt(to) };
}

/** Splits raw HTML into tags and text, as a browser would. Comments are left out. */
export function readHtmlTokens(
  raw: Raw,
  isTextOnly = (tag: string) => textOnlyTags.has(tag),
): HtmlToken[] {
  const { value } = raw;
  const tokens: HtmlToken[] = [];
  const locate = locator(raw);
  let text = '';
  let read = 0;

  function endText(end: number): void {
    if (text) tokens.push({ type: 'text', value: text, position: locate(read, end) });
    text = '';
  }

  function pass({ location }: Token.Token): [from: number, to: number] {
    endText(location!.startOffset);
    read = Math.min(location!.endOffset, value.length);
    return [location!.startOffset, read];
  }

  function onTag(token: Token.TagToken): void {
    const range = pass(token);
    const closing = token.type === Token.TokenType.END_TAG;
    const typed = value.slice(...range);
    // HTML reads the slash in `<ref n=1/>` as part of the value.
    const last = token.attrs.at(-1);
    if (!token.selfClosing && last && /^\w+\/$/.test(last.value) && typed.endsWith('/>')) {
      last.value = last.value.slice(0, -1);
      token.selfClosing = true;
    }
    tokens.push({ type: 'tag', token, closing, typed, position: locate(...range) });
    if (closing || token.selfClosing || !isTextOnly(token.tagName)) return;
    const hasReferences = token.tagName === 'textarea' || token.tagName === 'title';
    tokenizer.state = hasReferences ? TokenizerMode.RCDATA : TokenizerMode.RAWTEXT;
  }

  function onComment(token: Token.CommentToken): void {
    // A browser takes `</3` for the start of a comment too.
    if (value[token.location!.startOffset + 1] !== '/') pass(token);
    else text += value.slice(token.location!.startOffset, token.location!.endOffset);
  }

  function onEof(): void {
    const start = endsInTag ? read + value.slice(read).search(/<\/?[a-z]|$/i) : value.length;
    endText(start);
    const typed = value.slice(start);
    if (typed) tokens.push({ type: 'half-tag', typed, position: locate(start, value.length) });
  }

  let endsInTag = false;
  const onCharacter = ({ chars }: Token.CharacterToken) => void (text += chars);
  const tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag: onTag,
      onEndTag: onTag,
      onComment,
      onDoctype: pass,
      onCharacter,
      onWhitespaceCharacter: onCharacter,
      onNullCharacter: onCharacter,
      onParseError: ({ code }) => void (endsInTag ||= String(code) === 'eof-in-tag'),
      onEof,
    },
  );
  tokenizer.write(value, true);
  return tokens;
}
