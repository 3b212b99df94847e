<!--
  @component
  Compares the two results whenever either changes.
-->
<script lang="ts">
  import type { Feature } from '../features/feature.js';
  import { haveEqualContent } from './compare.js';
  import { judge } from './verdict.js';

  interface Props {
    results: [HTMLElement | undefined, HTMLElement | undefined];
    features: Feature[];
    streaming: boolean;
    settled: boolean;
    smooth: boolean;
    incomplete: boolean;
  }

  let { results, features, streaming, settled, smooth, incomplete }: Props = $props();

  let equal = $state(true);
  const wholeDocument = $derived(features.find((feature) => feature.wholeDocument)?.label);
  const skip = $derived(features.flatMap(({ uncompared }) => uncompared ?? []));
  const uncompared = $derived(skip.map(({ name }) => name));
  const verdict = $derived(
    judge({ equal, streaming, settled, smooth, incomplete, wholeDocument, uncompared }),
  );

  $effect(() => {
    const [a, b] = results;
    if (!a || !b) return;
    const compare = () => (equal = haveEqualContent(a, b, skip));
    const observer = new MutationObserver(compare);
    const everything = { subtree: true, childList: true, characterData: true, attributes: true };
    for (const result of [a, b]) observer.observe(result, everything);
    compare();
    return () => observer.disconnect();
  });
</script>

<p data-verdict={verdict.kind}><strong>{verdict.label}</strong> <span>{verdict.reason}</span></p>

<style>
  p {
    --light: var(--accent);
    margin: 0;
    padding: 0.45rem var(--gutter);
    border-top: 1px solid var(--line);
    color: var(--muted);
    font-size: 0.85rem;

    /* Room for the longest reason, so that the panes do not jump as the light changes. */
    @media (width < 80rem) {
      min-height: calc(2lh + 1rem);
    }

    @media (width < 26rem) {
      min-height: calc(3lh + 1rem);
    }
  }

  [data-verdict='expected'] {
    --light: light-dark(#8a5a00, #e9bd5b);
  }

  [data-verdict='fault'] {
    --light: var(--danger);
  }

  strong {
    margin-right: 0.4rem;
    color: var(--light);

    &::before {
      content: '';
      display: inline-block;
      width: 0.6rem;
      height: 0.6rem;
      margin-right: 0.45rem;
      border-radius: 50%;
      background: currentColor;
    }
  }
</style>
