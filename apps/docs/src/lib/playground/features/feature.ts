import type { FormValues } from '@sveltedown/widgets';
import type { Attachment } from 'svelte/attachments';
import type { Extension, Options } from 'sveltedown';
import type { Uncompared } from '../replay/compare.js';

/** One switch of both playgrounds. */
export interface Feature {
  /** Share links hold it, so it never changes. */
  id: string;
  label: string;
  group: 'Options' | 'Plugins' | 'Extensions' | 'Their options';
  onAtFirst?: boolean;
  /** The id of the extension that it gives `settings` to. */
  refines?: string;
  /** The id of a feature that cannot be on beside it. */
  replaces?: string;
  load(): Part | Promise<Part>;
  /** The same as source text. */
  source: Source;
  /** It reads the whole document, so `<AppendOnly>` matches only once `streaming` has ended. */
  wholeDocument?: boolean;
  /** What it draws in its own time or with ids of its own, so that two results cannot match. */
  uncompared?: Uncompared;
}

/** What a feature can ask of the playground around it. */
export interface Host {
  onsubmit(values: FormValues): void;
}

/** What a feature adds. Lists and settings are joined with those of other features. */
export interface Part {
  options?: Options;
  extension?(settings: object, host: Host): Extension;
  settings?: object;
  /** For the element around the markdown. */
  attachment?: Attachment<HTMLElement>;
}

export interface Source {
  imports?: string[];
  /** Statements of the script. */
  statements?: string[];
  snippet?: string;
  /** Each prop's value, or its item of a list. */
  props?: Partial<Record<keyof Options, string>>;
  /** The function that makes the extension. */
  extension?: string;
  /** Properties of that function's argument. */
  settings?: string;
  attachment?: string;
}
