import { UsageError } from '../harness/command.ts';

/** Gives an item for any index, going round its list. */
type Cycle = (index: number) => string;

/** Real answers, and the pieces of them from which the other shapes are made. */
export interface Corpus {
  /** From the document's end backwards. It ends with an answer with a list and one with a fence. */
  answer: Cycle;
  /** Plain prose, with no markup. */
  sentence: Cycle;
  /** The lines of the answers' Python fences. */
  codeLine: Cycle;
}

function cycle(items: string[], what: string): Cycle {
  if (items.length === 0) throw new UsageError(`llm-answers.json holds no ${what}.`);
  return (index) => items[index % items.length];
}

export function createCorpus(answers: string[]): Corpus {
  const byLength = answers.toSorted((a, b) => a.length - b.length);
  const shortest = (pattern: RegExp) => byLength.filter((text) => pattern.test(text)).slice(0, 1);
  // So that the timed end holds some of each: prose, a list and code.
  const ending = [...shortest(/^```/m), ...shortest(/^(1\.|-) .*\n+(2\.|-) /m)];
  const all = answers.join('\n\n');
  const fences = [...all.matchAll(/^```python\n([^]*?)\n```$/gm)];

  return {
    answer: cycle([...new Set([...ending, ...answers.toReversed()])], 'answers'),
    sentence: cycle(all.match(/(?<=^|\. )[A-Z][a-z]+ [a-zA-Z ,]{30,110}\./gm) ?? [], 'prose'),
    codeLine: cycle(
      fences.flatMap(([, code]) => code.split('\n')),
      'Python fences',
    ),
  };
}
