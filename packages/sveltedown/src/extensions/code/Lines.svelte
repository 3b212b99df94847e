<!--
  @component
  Draws a listing. White space between tags would show in the code, hence the tight layout.
-->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { isListed } from './info.js';
  import { maxLines } from './line.js';
  import type { Line, Listing } from './listing.svelte.js';

  interface Props {
    listing: Listing;
    firstNumber?: number;
    /** The lines to mark, as in `2,4-5`. */
    marked: string;
    /** Lines to draw in place of the listing's. */
    transformed?: Snippet;
  }

  let { listing, firstNumber, marked, transformed }: Props = $props();

  // Copied into state: Svelte checks all that hangs on a derived value at each chunk, even if the
  // value is the same.
  /* eslint-disable svelte/prefer-writable-derived */
  let first = $state(untrack(() => firstNumber));
  let isMarked = $state(untrack(() => isListed(marked)));
  $effect.pre(() => {
    first = firstNumber;
  });
  $effect.pre(() => {
    isMarked = isListed(marked);
  });

  const digits = $derived(Math.max(2, String((first ?? 1) + listing.length - 1).length));
  const numberOf = ({ index, number }: Line) =>
    first === undefined ? undefined : index < maxLines ? first + number - 1 : '';
  const classOf = ({ index, number, mark }: Line) => [
    'line',
    mark,
    mark !== 'highlighted' && index < maxLines && isMarked(number) && 'highlighted',
  ];
</script>

<!-- prettier-ignore -->
{#snippet draw(line: Line)}
  <span class={classOf(line)} data-line={numberOf(line)} hidden={line.hidden}>{#each line.tokens as token, index (index)}<span style={token.style}>{token.text}</span>{/each}{line.hidden ? '' : line.ending}</span>
{/snippet}

<!-- prettier-ignore -->
<code style:--_sd-digits={first === undefined ? undefined : digits}>{#if transformed}<span class="lines">{@render transformed()}</span>{:else}{#each listing.groups as group (group)}<span class="lines">{#each group.lines as line (line)}{@render draw(line)}{/each}</span>{/each}{/if}</code>

<style>
  /* Blocks, because a change to inline content lays all of it out again. */
  .lines {
    display: block;
    box-sizing: border-box;
    inline-size: var(--_sd-lines-width, max-content);
    min-inline-size: 100%;
    padding-inline: 1rem;
  }

  @media screen {
    .lines + .lines {
      contain-intrinsic-size: auto 0 auto 32lh;
    }

    /* The last group is not full, so its height cannot be known without laying it out. */
    .lines + .lines:not(:last-child) {
      content-visibility: auto;
    }
  }

  .lines > :global(.line:not([hidden])) {
    display: block;
    min-block-size: 1lh;
  }

  .lines > :global(.line[data-line]) {
    padding-inline-start: calc((var(--_sd-digits) + 2) * 1ch + var(--_sd-bleed, 0px));
  }

  .lines > :global(.line[data-line]::before) {
    content: attr(data-line);
    content: attr(data-line) / '';
    display: inline-block;
    inline-size: calc(var(--_sd-digits) * 1ch);
    margin-inline: calc((var(--_sd-digits) + 2) * -1ch) 2ch;
    color: color-mix(in srgb, currentColor 72%, transparent);
    text-align: end;
    white-space: pre;
  }

  /* The background reaches the block's edges. */
  .lines > :global(.line:is(.highlighted, .added, .removed)) {
    --_sd-bleed: 1rem;

    position: relative;
    margin-inline: -1rem;
    padding-inline-end: 1rem;
    background: color-mix(in srgb, var(--_sd-mark) 13%, transparent);
    print-color-adjust: exact;
  }

  .lines > :global(.line:is(.highlighted, .added, .removed):not([data-line])) {
    padding-inline-start: 1rem;
  }

  .lines > :global(.line.added) {
    --_sd-mark: var(--sveltedown-code-added, #1a9e4b);
    --_sd-sign: var(--_sd-added-sign);
  }

  .lines > :global(.line.removed) {
    --_sd-mark: var(--sveltedown-code-removed, #f5333f);
    --_sd-sign: var(--_sd-removed-sign);
  }

  .lines > :global(.line:is(.added, .removed)::after) {
    content: var(--_sd-sign);
    position: absolute;
    inset: 0 auto auto 0.25rem;
    color: color-mix(in srgb, var(--_sd-mark) 70%, currentColor);
  }

  .lines > :global(.line.highlighted) {
    box-shadow: inset 3px 0 var(--_sd-mark);

    @media (forced-colors: active) {
      outline: 1px solid;
    }
  }

  .lines > :global(.line.highlighted:not(.added, .removed)) {
    --_sd-mark: var(--sveltedown-code-highlight, #1f6fff);
  }
</style>
