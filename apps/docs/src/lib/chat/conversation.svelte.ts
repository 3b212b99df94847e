import { TextStream } from 'sveltedown';
import type { Source } from 'sveltedown/citations';
import { askModel, type ModelEvent } from './recorded/model.js';

export interface Turn {
  id: string;
  question: string;
  /** A `TextStream`, or the same values from storage. */
  answer: Pick<TextStream, 'text' | 'streaming' | 'incomplete' | 'error'>;
  sources: Source[];
}

export class Conversation {
  turns: Turn[];
  #stream = $state<TextStream>();

  constructor(stored: Turn[]) {
    this.turns = $state(stored);
  }

  get busy(): boolean {
    return this.#stream?.streaming ?? false;
  }

  ask(question: string): void {
    const id = `turn-${this.turns.length}`;
    const answer = this.#start(question);
    this.turns.push({ id, question, answer, sources: [] });
  }

  regenerate(): void {
    const turn = this.turns.at(-1);
    if (!turn) return;
    turn.sources = [];
    turn.answer = this.#start(turn.question);
  }

  stop(): void {
    this.#stream?.abort();
  }

  #start(question: string): TextStream {
    this.stop();
    const toText = new TransformStream<ModelEvent, string>({
      transform: (event, text) => {
        if (event.type === 'text') text.enqueue(event.text);
        else this.turns.at(-1)!.sources = event.sources;
      },
    });
    this.#stream = new TextStream(askModel(question).pipeThrough(toText));
    return this.#stream;
  }
}
