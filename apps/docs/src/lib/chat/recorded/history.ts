import type { Turn } from '../conversation.svelte.js';
import { recordings, sources } from './recordings.js';

const exchanges = [...recordings].flatMap(([question, answers]) =>
  answers.map((text) => ({ question, text })),
);

/** A stored chat of so many questions, each with its answer. It ends with the last recording. */
export function storedTurns(count: number): Turn[] {
  return Array.from({ length: count }, (_, index) => {
    const { question, text } = exchanges.at(
      (index - count) % exchanges.length,
    )!;
    return {
      id: `turn-${index}`,
      question: count > 1 ? `${index + 1}. ${question}` : question,
      answer: {
        text,
        streaming: false,
        incomplete: false,
        error: undefined,
      },
      sources,
    };
  });
}
