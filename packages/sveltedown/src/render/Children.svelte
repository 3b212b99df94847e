<!--
  @component
  Draws views, with one snippet for each kind.

  Only the server spreads attributes. In the browser `live` sets them: a spread would set some as
  properties instead, and bring 5 kB of code to do so.
-->
<script lang="ts">
  import { BROWSER } from 'esm-env';
  import type { Unadopted } from './adopt.js';
  import MathMlElement from './MathMlElement.svelte';
  import Rendered from './Rendered.svelte';
  import { rawTextOf } from './shape.js';
  import { byKind, lean, live, mark } from './snippets.js';
  import SvgElement from './SvgElement.svelte';
  import type { ChildrenView, ElementView, GroupView, Item, OnFailure } from './views.svelte.js';

  let { view, onfailure }: { view: ChildrenView; onfailure: OnFailure } = $props();

  const drawItem = byKind({
    html: BROWSER ? html : htmlOnServer,
    void: BROWSER ? empty : emptyOnServer,
    rawText: BROWSER ? rawText : rawTextOnServer,
    svg,
    mathml,
    rendered,
    fence: rendered,
    overflow,
  });
  const leanItem = lean({ general: byKind({ group: list }, item), bounds, list });
  const draw = byKind({ rawText: item, rendered: item, fence: item, overflow: item }, leanItem);
</script>

<!-- White space between two of these tags would show in the page. -->
{#snippet children(view: ChildrenView)}
  {@render live(view.lead)}{view.lead.current}{#each view.shown as item (item)}
    {@render draw(item)}
  {/each}
{/snippet}

{#snippet list(view: ChildrenView | GroupView, unadopted?: Unadopted)}
  {#each view.shown as item (item)}{@render draw(item, unadopted)}{/each}
{/snippet}

{#snippet item(view: Item)}
  {@render drawItem(view)}{@render live(view.tail, view)}{view.tail.current}
{/snippet}

{#snippet bounds(text: string)}{@render mark()}{text}{/snippet}

{#snippet overflow()}{/snippet}

{#snippet rendered(view: ElementView)}<Rendered {view} {onfailure} content={children} />{/snippet}
{#snippet svg(view: ElementView)}<SvgElement {view} content={children} />{/snippet}
{#snippet mathml(view: ElementView)}<MathMlElement {view} content={children} />{/snippet}

{#snippet html(view: ElementView)}
  <svelte:element this={view.tagName}>{@render children(view.children)}</svelte:element>
{/snippet}
{#snippet htmlOnServer(view: ElementView)}
  <svelte:element this={view.tagName} {...view.props}>
    {@render children(view.children)}
  </svelte:element>
{/snippet}

{#snippet empty(view: ElementView)}<svelte:element this={view.tagName} />{/snippet}
{#snippet emptyOnServer(view: ElementView)}
  <svelte:element this={view.tagName} {...view.props} />
{/snippet}

{#snippet rawText(view: ElementView)}
  <svelte:element this={view.tagName}>{rawTextOf(view.shownNode!)}</svelte:element>
{/snippet}
{#snippet rawTextOnServer(view: ElementView)}
  <svelte:element this={view.tagName} {...view.props}>{rawTextOf(view.shownNode!)}</svelte:element>
{/snippet}

{@render children(view)}
