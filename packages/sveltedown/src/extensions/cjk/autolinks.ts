import type { Parents, Root } from 'mdast';
import { asciiAlpha, asciiAlphanumeric } from 'micromark-util-character';
import type { Code, Construct, Extension as Syntax, TokenizeContext } from 'micromark-util-types';
import { borrow, characterOf, codeOf, runMasked } from '../../extension/plain.js';

const [space, slash, colon] = [...' /:'].map(codeOf);

const punctuation = /(?=[\p{P}\p{S}])[—“”…\u3001-\u303f\ufe10-\ufe6f\uff01-\uff64]/u;
const letter = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

const is = (kind: RegExp, code: Code) =>
  code !== null && code > 127 && kind.test(characterOf(code));
const isCjk = (code: Code) => is(punctuation, code) || is(letter, code);

/** Makes GFM see a space wherever CJK text takes over from a URL. */
function spacing(context: TokenizeContext) {
  let inPath = false;
  return (code: Code): Code => {
    const { previous } = context;
    if (code === slash && previous !== colon && previous !== slash) inPath = true;
    // A path may hold any letter, and so may a host name, but not straight after a Latin one.
    const endsHost = !inPath && is(letter, code) && asciiAlphanumeric(previous);
    return endsHost || is(punctuation, code) ? space : code;
  };
}

function standIn(name: string, first: string, previous: (code: Code) => boolean) {
  const construct: Construct = {
    previous,
    tokenize(...states) {
      const original = borrow(this, this.parser.constructs.text[codeOf(first)], name);
      if (!original) return states[2];
      const context = isCjk(this.previous)
        ? (Object.create(this, { previous: { value: space } }) as TokenizeContext)
        : this;
      return runMasked(original, context, states, spacing(this));
    },
  };
  return { [codeOf(first)]: construct, [codeOf(first.toUpperCase())]: construct };
}

export const autolinkSyntax: Syntax = {
  disable: { null: ['protocolAutolink', 'wwwAutolink'] },
  text: {
    ...standIn('protocolAutolink', 'h', (code) => !asciiAlpha(code)),
    ...standIn('wwwAutolink', 'w', (code) => !asciiAlphanumeric(code)),
  },
};

/** GFM finds a few more links in the finished tree, such as those after an unclosed bracket. */
export function trimFoundLinks(tree: Root): void {
  const waiting: Parents[] = [tree];
  for (let parent; (parent = waiting.pop());) {
    for (let index = 0; index < parent.children.length; index++) {
      const node = parent.children[index];
      if (node.type !== 'link' || node.position) {
        if ('children' in node) waiting.push(node);
        continue;
      }
      const [text] = node.children;
      const end = text?.type === 'text' ? text.value.search(punctuation) : -1;
      if (text?.type !== 'text' || end === -1) continue;
      const rest = text.value.slice(end);
      text.value = text.value.slice(0, end);
      node.url = node.url.slice(0, -rest.length);
      parent.children.splice(index + 1, 0, { type: 'text', value: rest });
    }
  }
}
