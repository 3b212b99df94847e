// micromark settles the lists and quotes of a line before a formula gets to see it. So they are made
// to ask the open formula first: on a line that it owns, none of them starts or ends.

import { factorySpace } from 'micromark-factory-space';
import type {
  Construct,
  Extension as Syntax,
  ParseContext,
  State,
  TokenizeContext,
} from 'micromark-util-types';
import { codeOf, peekLine } from '../../extension/plain.js';
import type { OpenFormula } from './open-formula.js';

const noteIndent = 4;

/** The formula that each parse is inside of. */
export const openFormulas = new WeakMap<ParseContext, OpenFormula>();
const installed = new WeakSet<ParseContext>();

/** Whether the formula keeps a line in a container that the line would otherwise leave. */
function holds(
  formula: OpenFormula,
  { containerState }: TokenizeContext,
  isQuote: boolean,
  line: string,
  isComplete: boolean,
): boolean {
  const indent = line.search(/\S/);
  if (indent === -1) return false;
  if (!isQuote) {
    return indent < (containerState?.size ?? noteIndent) && formula.owns(line, isComplete, true);
  }
  if (line[indent] === '>') return false;
  formula.isUnquoted ||= !formula.hasBody;
  return (formula.isUnquoted || formula.isCloser(line)) && formula.owns(line, isComplete, true);
}

function yieldToFormula(container: Construct): Construct {
  const continuation: Construct = {
    tokenize(effects, ok, nok) {
      const formula = openFormulas.get(this.parser);
      if (!formula) return container.continuation!.tokenize.call(this, effects, ok, nok);
      const leave: State = (code) => {
        formula.leftOn = this.now().line;
        return nok(code);
      };
      const isQuote = container.name === 'blockQuote';
      return peekLine(effects, (line, isComplete) =>
        holds(formula, this, isQuote, line, isComplete)
          ? factorySpace(effects, ok, 'linePrefix')
          : container.continuation!.tokenize.call(this, effects, ok, leave),
      );
    },
  };

  return {
    ...container,
    continuation,
    tokenize(effects, ok, nok) {
      const start = (): State => container.tokenize.call(this, effects, ok, nok);
      const formula = openFormulas.get(this.parser);
      if (!formula) return start();
      return peekLine(effects, (line, isComplete) => {
        const isInside = formula.leftOn !== this.now().line;
        if (isInside && formula.owns(line, isComplete)) return nok;
        // What ends the formula is not held to the rules for interrupting a paragraph.
        if (formula.isSure || formula.afterBlank || formula.isAfterHeading)
          this.interrupt = undefined;
        return start();
      });
    },
  };
}

/** Wraps the containers that this parse has, so that those of other plugins yield too. */
function install(parser: ParseContext): void {
  if (installed.has(parser)) return;
  installed.add(parser);
  const { constructs } = parser;
  for (const [code, containers] of Object.entries(constructs.document)) {
    constructs.document[code] = [containers ?? []]
      .flat()
      .filter((container) => container !== installer)
      .map((container) => (container.continuation ? yieldToFormula(container) : container));
  }
}

/** From now on the lists and quotes of this parse leave the formula its lines. */
export function claimLines(parser: ParseContext, formula: OpenFormula): void {
  install(parser);
  openFormulas.set(parser, formula);
}

/** A container that starts before any formula must be wrapped too. */
const installer: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    install(this.parser);
    return effects.attempt(this.parser.constructs.document, ok, nok);
  },
};

/** `others` is the syntax of all other plugins, whose containers may start at other characters. */
export function containerSyntax(others: Syntax[]): Syntax {
  const builtIn = [...'>*+-[0123456789'].map(codeOf);
  const added = others.flatMap(({ document }) => Object.keys(document ?? {}));
  return { document: Object.fromEntries([...builtIn, ...added].map((code) => [code, installer])) };
}
