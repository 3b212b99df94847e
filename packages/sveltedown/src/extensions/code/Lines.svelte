<!--
  @component
  Draws a listing. White space between tags would show in the code, hence the tight layout.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { maxLines, type Line, type Listing } from './listing.svelte.js';

  let { listing, firstNumber }: { listing: Listing; firstNumber?: number } = $props();

  // Copied into state: Svelte checks all that hangs on a derived value at each chunk, even if the
  // value is the same.
  // eslint-disable-next-line svelte/prefer-writable-derived
  let first = $state(untrack(() => firstNumber));
  $effect.pre(() => {
    first = firstNumber;
  });

  const digits = $derived(Math.max(2, String((first ?? 1) + listing.length - 1).length));
  const numberOf = ({ index }: Line) =>
    first === undefined ? undefined : index < maxLines ? first + index : '';
</script>

<!-- prettier-ignore -->
{#snippet draw(line: Line)}
  <span class="line" data-line={numberOf(line)}>{#each line.tokens as token, index (index)}<span style={token.style}>{token.text}</span>{/each}{line.ending}</span>
{/snippet}

<!-- prettier-ignore -->
<code style:--_sd-digits={first === undefined ? undefined : digits}>{#each listing.groups as group (group)}<span class="lines">{#each group.lines as line (line)}{@render draw(line)}{/each}</span>{/each}</code>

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

  .line {
    display: block;
    min-block-size: 1lh;
  }

  .line[data-line] {
    padding-inline-start: calc((var(--_sd-digits) + 2) * 1ch);
  }

  .line[data-line]::before {
    content: attr(data-line);
    content: attr(data-line) / '';
    display: inline-block;
    inline-size: calc(var(--_sd-digits) * 1ch);
    margin-inline: calc((var(--_sd-digits) + 2) * -1ch) 2ch;
    color: color-mix(in srgb, currentColor 50%, transparent);
    text-align: end;
    white-space: pre;
  }
</style>
