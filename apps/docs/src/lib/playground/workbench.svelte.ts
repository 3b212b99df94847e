import type { FormValues } from '@sveltedown/widgets';
import { defaultUrlTransform, type Options } from 'sveltedown';
import { Draft, Drafts } from './drafts.svelte.js';
import { features } from './features/list.js';
import { toOptions, type Loaded } from './features/options.js';
import { frontMatter } from './features/plugins.js';
import { Switchboard } from './features/switchboard.svelte.js';
import { Findings } from './findings.svelte.js';
import { hasFrontMatter } from './front-matter.js';
import { defaultPlayback } from './playback.js';
import { readFile } from './read-file.js';
import { samples } from './samples.js';
import { fromFragment, toFragment } from './share.js';

/** One of the reader's texts, or the name of a sample. */
export type Choice = Draft | string;

/** What both playgrounds share: the text, the switches, and the options that they come to. */
export class Workbench {
  readonly drafts = new Drafts();
  readonly switches = new Switchboard();
  readonly findings = new Findings();
  playback = $state({ ...defaultPlayback });
  /** The reader's consent to remote images. It is for one text, and no link can give it. */
  remoteImages = $state(false);

  // These three tell of the last thing that the reader did, and go with the text or the page.
  problem = $state<string>();
  sent = $state.raw<FormValues>();
  deleted = $state.raw<Draft>();

  /** Until the reader has chosen a text, each playground shows a sample of its own. */
  chosen = $state.raw<Choice>();
  #firstSample = $state('');
  #host = { onsubmit: (values: FormValues) => void (this.sent = values) };

  shown: Choice = $derived(this.chosen ?? this.#firstSample);
  draft = $derived(this.shown instanceof Draft ? this.shown : undefined);
  text = $derived(this.shown instanceof Draft ? this.shown.text : samples[this.shown]);

  options: Options = $derived.by(() => {
    const transform = this.remoteImages ? defaultUrlTransform : this.findings.refuseRemoteImages;
    return {
      ...toOptions(this.switches.active, this.switches.loaded, this.#host),
      // A new function makes every change of options render anew, which renews the findings.
      urlTransform: (...url) => transform(...url),
      onerror: this.findings.onerror,
    };
  });

  attachments = $derived(
    this.switches.active.flatMap(({ id }) => this.switches.loaded[id].attachment ?? []),
  );

  /** A playground calls it before it first renders. */
  enter(firstSample: string, loaded: Loaded): void {
    this.#firstSample = firstSample;
    this.switches.loaded = { ...loaded, ...this.switches.loaded };
    this.#clearNotices();
  }

  /** Changes the draft that is shown. An edited sample becomes a new one. */
  edit(text: string): void {
    if (this.draft) this.drafts.edit(this.draft, text);
    else this.chosen = this.drafts.add(new Draft(text));
    this.#clearNotices();
  }

  show(choice: Choice): void {
    if (choice !== this.draft && this.draft?.text === '') this.drafts.remove(this.draft);
    this.chosen = choice;
    this.remoteImages = false;
    this.#clearNotices();
    if (this.draft?.fileName) this.switches.turn(frontMatter, hasFrontMatter(this.text));
  }

  delete(draft: Draft): void {
    this.drafts.remove(draft);
    this.show(this.drafts.all.at(-1) ?? this.#firstSample);
    this.deleted = draft;
  }

  undelete(draft: Draft): void {
    this.show(this.drafts.add(draft));
  }

  async openFile(file: File): Promise<void> {
    await this.#attempt(async () => {
      const text = await readFile(file);
      const same = this.drafts.all.find((own) => own.fileName === file.name && own.text === text);
      this.show(same ?? this.drafts.add(new Draft(text, file.name)));
    });
  }

  async openLink(hash: string): Promise<void> {
    await this.#attempt(async () => {
      const { text, on, playback } = await fromFragment(hash);
      const same =
        this.drafts.all.find((draft) => draft.text === text) ??
        Object.keys(samples).find((name) => samples[name] === text);
      this.show(same ?? this.drafts.add(new Draft(text)));
      this.switches.set(on);
      this.playback = playback;
      if (on.some((id) => !features.some((feature) => feature.id === id))) {
        this.problem = 'The link turns on a switch that this playground lacks. The rest is shown.';
      }
    });
  }

  /** The fragment of a link to the text and the settings, or nothing if they do not fit in one. */
  share(): Promise<string | undefined> {
    const { text, switches, playback } = this;
    return this.#attempt(() => toFragment({ text, on: switches.on, playback }));
  }

  #clearNotices(): void {
    this.problem = this.sent = this.deleted = undefined;
  }

  async #attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      this.problem = (error as Error).message;
    }
  }
}

/** One for the whole visit, so that a move between pages loses nothing, even without storage. */
export const bench = new Workbench();
