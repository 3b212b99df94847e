import { SvelteSet } from 'svelte/reactivity';
import { readStored, storedKeys, writeStored } from './storage.js';

const keyStart = 'draft:';
const longestTitle = 28;

/** Keys sort by age. */
const newKey = () => `${keyStart}${Date.now()}${Math.random().toString(36).slice(1, 8)}`;

/** A text of the reader's own: typed, or opened from a file or a link. */
export class Draft {
  key = $state('');
  text = $state('');
  readonly fileName?: string;

  constructor(text: string, fileName?: string, key = newKey()) {
    this.key = key;
    this.text = text;
    this.fileName = fileName;
  }

  /** The file's name, or else the first words. */
  get title(): string {
    const line = /[\p{L}\p{N}].*/u.exec(this.text)?.[0] ?? 'Untitled';
    const letters = [...line.slice(0, longestTitle * 3).trim()];
    const ellipsis = letters.length > longestTitle ? '…' : '';
    return this.fileName ?? letters.slice(0, longestTitle).join('') + ellipsis;
  }
}

function readDraft(key: string): Draft | undefined {
  const { text, fileName } = Object(readStored('localStorage', key));
  if (typeof text !== 'string') return;
  return new Draft(text, typeof fileName === 'string' ? fileName : undefined, key);
}

/** The reader's texts. Each is stored at every change, under a key of its own. */
export class Drafts {
  all = $state.raw<Draft[]>([]);
  /** Those that storage had no room for. They last as long as the page. */
  readonly unsaved = new SvelteSet<Draft>();

  /** Takes in what is stored, which other tabs write too. They never change the text of `held`. */
  refresh(held?: Draft): void {
    const stored = storedKeys('localStorage')
      .filter((key) => key.startsWith(keyStart))
      .sort()
      .flatMap((key) => readDraft(key) ?? []);
    const storedAs = ({ key }: Draft) => stored.find((draft) => draft.key === key);

    if (held && !this.unsaved.has(held) && storedAs(held)?.text !== held.text) {
      held.key = newKey();
      this.#save(held);
    }

    const isAhead = (draft: Draft) => draft === held || this.unsaved.has(draft);
    const current = this.all.filter(
      (draft) => isAhead(draft) || storedAs(draft)?.text === draft.text,
    );
    const others = stored.filter(({ key }) => !current.some((draft) => draft.key === key));
    this.all = [...current, ...others];
  }

  add(draft: Draft): Draft {
    this.all = [...this.all, draft];
    this.#save(draft);
    return draft;
  }

  edit(draft: Draft, text: string): void {
    draft.text = text;
    this.#save(draft);
  }

  remove(draft: Draft): void {
    this.all = this.all.filter((other) => other !== draft);
    this.unsaved.delete(draft);
    writeStored('localStorage', draft.key, undefined);
    for (const waiting of [...this.unsaved]) this.#save(waiting);
  }

  #save(draft: Draft): void {
    const { key, text, fileName } = draft;
    if (writeStored('localStorage', key, { text, fileName })) this.unsaved.delete(draft);
    else this.unsaved.add(draft);
  }
}

/** Each draft's title, with a number where an earlier one has the same. */
export function distinctTitles(drafts: Draft[]): string[] {
  const titles = drafts.map(({ title }) => title);
  return titles.map((title, index) => {
    const earlier = titles.slice(0, index).filter((other) => other === title).length;
    return earlier > 0 ? `${title} (${earlier + 1})` : title;
  });
}
