import { attention } from 'micromark-core-commonmark';
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly';
import { gfmStrikethroughCjkFriendly } from 'micromark-extension-cjk-friendly-gfm-strikethrough';
import type { Construct, Extension as Syntax, TokenizeContext } from 'micromark-util-types';
import { borrow, codeOf } from '../../extension/plain.js';

const [asterisk, underscore, tilde] = [...'*_~'].map(codeOf);

// The CJK constructs only say which markers can open and close. Pairing them up stays with
// micromark's and GFM's own resolvers, so that it is the same in every language.
const emphasis: Construct = {
  ...attention,
  tokenize: (cjkFriendlyExtension().text![asterisk] as Construct).tokenize,
};

// A single tilde is left to GFM, which knows whether the app wants it to strike.
const doubleTilde = gfmStrikethroughCjkFriendly({ singleTilde: false }).text![tilde] as Construct;

const gfmStrikethrough = (context: TokenizeContext) =>
  borrow(context, context.parser.constructs.text[tilde], 'strikethrough');

const strikethrough: Construct = {
  tokenize(effects, ok, nok) {
    return gfmStrikethrough(this) ? doubleTilde.tokenize.call(this, effects, ok, nok) : nok;
  },
  resolveAll: (events, context) => gfmStrikethrough(context)!.resolveAll!(events, context),
};

export const emphasisSyntax: Syntax = {
  text: { [asterisk]: emphasis, [underscore]: emphasis, [tilde]: strikethrough },
};
