import { untrack } from 'svelte';
import { cancelJob, runInSlices } from './background.js';
import { embeddedLanguages } from './embedded.js';
import type { Grammar } from './grammar.js';
import { Listing, type Form } from './listing.svelte.js';
import type { CodeOptions } from './options.js';
import { loadGrammar, loadThemeColors, preloadedGrammar, themeColors } from './shiki.js';

// Characters that are coloured at once. They are counted and not timed, so that the server and the
// browser stop at the same line.
const preloadedBudget = 100_000;
const chunkBudget = 2000;
const stepBudget = 200;

function warn(error: unknown): void {
  const reason = error instanceof Error ? error.message : error;
  console.warn(`[sveltedown] A code block is shown without colours: ${reason}`, error);
}

interface Source {
  code: () => string;
  /** In lower case. */
  lang: () => string;
  form: () => Form;
}

/** Keeps a listing in step with `source` for as long as the calling component lives. */
export function highlight(source: Source, options: CodeOptions) {
  const listing = new Listing();
  const lang = $derived(source.lang());
  // What the shared highlighter has loaded is left to effects, as the server knows none of it.
  const preloaded = $derived(preloadedGrammar(lang, options));
  let loaded = $state.raw<Grammar>();
  let colors = $state.raw(options.highlighter && themeColors(options));
  let current: Grammar | undefined;
  let failed: Grammar | undefined;

  function colour(budget: number): boolean {
    try {
      listing.colour(budget);
    } catch (error) {
      warn(error);
      failed = current;
      listing.setGrammar(undefined);
    }
    return listing.backlog > 0;
  }
  const step = () => colour(stepBudget);

  /** Languages within the code that have been asked for, and those that are yet to be. */
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
  const asked = new Set<string>();
  const unasked: string[] = [];
  /** How many of them have loaded. */
  let embedded = $state(0);

  function loadEmbedded(): void {
    for (const name of unasked.splice(0)) {
      if (asked.has(name)) continue;
      asked.add(name);
      loadGrammar(name, options).then((grammar) => grammar && embedded++, warn);
    }
  }

  function show(code: string, form: Form, grammar: Grammar | undefined): void {
    const isNew = grammar !== current;
    current = grammar;
    listing.setGrammar(grammar === failed ? undefined : grammar);
    const from = listing.write(code, form);
    if (grammar)
      for (const name of embeddedLanguages(lang, code, isNew ? 0 : from)) unasked.push(name);
    if (isNew && preloaded) colour(preloadedBudget);
    // A chunk does not queue behind other blocks, or its line would be plain for a moment.
    else if (!isNew && listing.backlog <= (preloaded ? preloadedBudget : chunkBudget)) {
      colour(listing.backlog + 1);
    }
  }

  // Once for the server, where no effect runs.
  untrack(() => show(source.code(), source.form(), preloaded));
  $effect.pre(() => {
    const inputs = [source.code(), source.form(), preloaded ?? loaded] as const;
    untrack(() => show(...inputs));
  });

  $effect(() => {
    void [source.code(), source.form(), preloaded, loaded];
    untrack(loadEmbedded);
    if (listing.backlog > 0) untrack(() => runInSlices(step));
  });

  // Shiki has rebuilt the grammar around the new one, which the listing notices at its next step.
  $effect(() => {
    if (embedded > 0) untrack(() => runInSlices(step));
  });

  // Until there is code the name may be cut short, and would load `c` on the way to `cpp`.
  const wanted = $derived(source.code() && !preloaded ? lang : '');
  $effect(() => {
    if (!wanted) return;
    let stale = false;
    loadGrammar(wanted, options).then((grammar) => stale || (loaded = grammar), warn);
    return () => {
      stale = true;
      loaded = undefined;
    };
  });

  $effect(() => {
    loadThemeColors(options).then((found) => (colors = found), warn);
    return () => cancelJob(step);
  });

  return {
    listing,
    get grammar() {
      return preloaded ?? loaded;
    },
    get embedded() {
      return embedded;
    },
    get colors() {
      return colors;
    },
  };
}
