import type { BundledTheme, HighlighterCore, ThemeRegistrationAny } from 'shiki';

export type Theme = BundledTheme | (string & {}) | ThemeRegistrationAny;

/** The part of a Shiki highlighter that is used, which every bundle's has. */
export type Highlighter = Pick<
  HighlighterCore,
  'getLanguage' | 'getLoadedLanguages' | 'getLoadedThemes' | 'getTheme' | 'getBundledLanguages'
> & {
  codeToTokens: (code: string, options: never) => ReturnType<HighlighterCore['codeToTokens']>;
  loadLanguage: HighlighterCore['loadLanguage'];
};

export const defaultLabels = {
  copy: 'Copy code',
  copied: 'Copied',
  copyFailed: 'Could not copy',
  download: 'Download code',
};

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
  /** The buttons' texts, for translation. */
  labels?: Partial<typeof defaultLabels>;
}
