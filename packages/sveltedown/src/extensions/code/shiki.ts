import type { HighlighterCore } from 'shiki';
import { Grammar, type Themes } from './grammar.js';
import type { CodeOptions, Highlighter, Theme } from './options.js';

const defaultThemes: Themes = { light: 'github-light-default', dark: 'github-dark-default' };

/** The light theme is made for white. On a grey or a marked line, these fall below a contrast of 4.5. */
const darkerColors = {
  'github-light-default': { '#6e7781': '#59636e', '#8250df': '#6639ba', '#cf222e': '#b91c28' },
};

/** The highlighter of all who bring none. The JavaScript engine needs no WebAssembly. */
let shared: HighlighterCore | undefined;

function own<Value>(table: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

function themesOf({ themes, highlighter }: CodeOptions): Themes {
  if (themes || !highlighter) return themes ?? defaultThemes;
  const names = highlighter.getLoadedThemes();
  const first = (type: string) =>
    names.find((name) => highlighter.getTheme(name).type === type) ?? names[0];
  return { light: first('light'), dark: first('dark') };
}

/** Shiki prepares a theme object anew at each use, but a loaded theme only once. */
function byName(highlighter: Highlighter, { light, dark }: Themes): Themes {
  const name = (theme: Theme) => {
    if (typeof theme === 'string') return theme;
    if (!theme.name) throw new TypeError('A theme object needs a `name`.');
    if (!highlighter.getLoadedThemes().includes(theme.name)) highlighter.getTheme(theme);
    return theme.name;
  };
  return { light: name(light), dark: name(dark) };
}

/** A grammar that is ready without loading anything. */
export function preloadedGrammar(lang: string, options: CodeOptions): Grammar | undefined {
  const { highlighter } = options;
  if (!highlighter?.getLoadedLanguages().includes(lang)) return;
  return new Grammar(highlighter, lang, byName(highlighter, themesOf(options)));
}

const importEngine = () =>
  Promise.all([import('shiki/core'), import('shiki/engine/javascript'), import('shiki/themes')]);
const importLanguages = () => import('shiki/langs');

const running = new WeakMap<object, Promise<unknown>>();

/**
 * Lets the blocks that mount together wait for one call of `load`. At each `import()`, Vite's helper
 * searches the whole page, so one for each block would be quadratic in a long transcript.
 */
function together<Result>(load: () => Result | Promise<Result>): Promise<Result> {
  if (!running.has(load)) {
    running.set(
      load,
      Promise.resolve(load()).finally(() => running.delete(load)),
    );
  }
  return running.get(load) as Promise<Result>;
}

// Even a repeated import takes a task, which would show each new block plain for a frame.
let engine: Awaited<ReturnType<typeof importEngine>> | undefined;
let languages: typeof import('shiki/langs') | undefined;

async function loadShared(themes: Themes): Promise<HighlighterCore> {
  const [{ createHighlighterCoreSync }, { createJavaScriptRegexEngine }, { bundledThemes }] =
    (engine ??= await together(importEngine));
  const highlighter = (shared ??= createHighlighterCoreSync({
    engine: createJavaScriptRegexEngine({ forgiving: true }),
    langs: [],
    themes: [],
  }));
  const loads = Object.values(themes).map((theme) => {
    if (typeof theme !== 'string' || highlighter.getLoadedThemes().includes(theme)) return;
    const load = own(bundledThemes, theme);
    if (!load) throw new Error(`Shiki has no theme named "${theme}".`);
    return highlighter.loadTheme(together(load));
  });
  await Promise.all(loads);
  return highlighter;
}

/** Loads what a language needs. Gives nothing for one that Shiki does not know. */
export async function loadGrammar(lang: string, options: CodeOptions) {
  const bundle = options.highlighter
    ? options.highlighter.getBundledLanguages()
    : (languages ??= await together(importLanguages)).bundledLanguages;
  const load = own(bundle, lang);
  if (!load) return;

  const themes = themesOf(options);
  const isLoaded = (options.highlighter ?? shared)?.getLoadedLanguages().includes(lang);
  const [highlighter, definition] = await Promise.all([
    options.highlighter ?? loadShared(themes),
    isLoaded ? [] : typeof load === 'function' ? together(load) : load,
  ]);
  if (!highlighter.getLoadedLanguages().includes(lang)) await highlighter.loadLanguage(definition);
  const replacements = themes === defaultThemes ? darkerColors : undefined;
  return new Grammar(highlighter, lang, byName(highlighter, themes), replacements);
}

/** The background and text of the app's own themes, which their tokens are made to go with. */
export function themeColors(options: CodeOptions) {
  const highlighter = options.highlighter ?? (options.themes && shared);
  if (!highlighter) return;
  const names = byName(highlighter, themesOf(options));
  const [light, dark] = [names.light, names.dark].map((name) => highlighter.getTheme(name));
  return {
    background: `light-dark(${light.bg},${dark.bg})`,
    text: `light-dark(${light.fg},${dark.fg})`,
  };
}

/** Loads the app's own themes, for a block that has no language to bring them along. */
export async function loadThemeColors(options: CodeOptions) {
  if (options.themes && !options.highlighter) await loadShared(options.themes);
  return themeColors(options);
}
