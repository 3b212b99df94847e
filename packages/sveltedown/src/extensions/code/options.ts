import type { BundledTheme, HighlighterCore, ShikiTransformer, ThemeRegistrationAny } from 'shiki';
import type { Snippet } from 'svelte';
import {
  booleanRule,
  checkOptions,
  isRecord,
  isString,
  labelsRule,
  themesRule,
} from '../../extension/plain.js';
import type { FenceArg } from '../../index.js';

export type Theme = BundledTheme | (string & {}) | ThemeRegistrationAny;

/** The part of a Shiki highlighter that is used, which every bundle's has. */
export type Highlighter = Pick<
  HighlighterCore,
  'getLanguage' | 'getLoadedLanguages' | 'getLoadedThemes' | 'getTheme' | 'getBundledLanguages'
> & {
  codeToTokens: (code: string, options: never) => ReturnType<HighlighterCore['codeToTokens']>;
  codeToHast?: (code: string, options: never) => ReturnType<HighlighterCore['codeToHast']>;
  loadLanguage: HighlighterCore['loadLanguage'];
};

export const defaultLabels = {
  copy: 'Copy code',
  copied: 'Copied',
  copyFailed: 'Could not copy',
  download: 'Download code',
};

/** What the `actions` snippet gets. `code` is what the copy button copies. */
export interface CodeActionsArg extends FenceArg {
  title: string | undefined;
}

export interface CodeOptions {
  /** Shiki themes, by name or as objects. Default: GitHub's, or those of `highlighter`. */
  themes?: { light: Theme; dark: Theme };
  /** A loaded Shiki highlighter. Its languages are highlighted at once, and on the server. */
  highlighter?: Highlighter;
  /** Number the lines. Default: `false`. */
  lineNumbers?: boolean;
  /** Wrap long lines, which otherwise scroll. Default: `false`. */
  wrap?: boolean;
  /** A CSS length past which a block scrolls, and follows its end while it arrives. */
  maxHeight?: string;
  /** Show the copy button. Default: `true`. */
  copy?: boolean;
  /** Show the download button. Default: `true`. */
  download?: boolean;
  /** More buttons for the header, before the built-in ones. */
  actions?: Snippet<[CodeActionsArg]>;
  /** Shiki transformers. They run on a block once it has arrived. */
  transformers?: ShikiTransformer[];
  /** The buttons' texts, for translation. */
  labels?: Partial<typeof defaultLabels>;
}

export type CodeBlockProps = CodeOptions & Partial<FenceArg> & Pick<FenceArg, 'code'>;

/** Gives the options back, or throws an error that names `owner`. */
export function checked(owner: string, options: CodeOptions): CodeOptions {
  checkOptions(owner, options, {
    themes: themesRule,
    highlighter: [
      (value) => 'codeToTokens' in Object(value),
      'a Shiki highlighter, not a promise of one',
    ],
    lineNumbers: booleanRule,
    wrap: booleanRule,
    maxHeight: [isString, "a CSS length, such as '30rem'"],
    copy: booleanRule,
    download: booleanRule,
    actions: [(value) => typeof value === 'function', 'a snippet'],
    transformers: [
      (value) => Array.isArray(value) && value.every(isRecord),
      'a list of Shiki transformers, such as [transformerNotationFocus()]',
    ],
    labels: labelsRule,
  });
  return options;
}
