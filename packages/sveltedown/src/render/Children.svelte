<!--
  @component
  Draws a document's views.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Attributes } from '../base/renderer-types.js';
  import Later from './Later.svelte';
  import LooseText from './LooseText.svelte';
  import Once from './Once.svelte';
  import Rendered from './Rendered.svelte';
  import { rawTextOf } from './shape.js';
  import SvgElement from './SvgElement.svelte';
  import type { LooseTextView } from './text-view.svelte.js';
  import { GroupView, OverflowView, track } from './views.svelte.js';
  import type { ChildrenView, ElementView, Item } from './views.svelte.js';

  let { root }: { root: ChildrenView } = $props();

  const mathNamespace = 'http://www.w3.org/1998/Math/MathML';
  const noXmlns: Attributes = { xmlns: undefined };
  const levelsInOnePass = 48;
  const byKind = { void: empty, rawText, svg, mathml, rendered, fence: rendered };
  const withoutProps = new Map(Object.entries({ p, ul, ol, li, tr, td, pre, code, strong }));

  function elementSnippet({ shape, hasProps }: ElementView): Snippet<[ElementView]> {
    if (shape.kind !== 'html') return byKind[shape.kind];
    if (shape.tagName === 'span') return span;
    return (!hasProps && withoutProps.get(shape.tagName)) || html;
  }

  function snippetFor(item: Item | GroupView) {
    if (item instanceof GroupView) return group;
    if (item instanceof OverflowView) return looseTail;
    return item.children.depth % levelsInOnePass === 0 ? later : elementSnippet(item);
  }
</script>

<!-- White space between two of these tags would show in the page. -->
{#snippet entry(item: Item | GroupView)}
  <Once
    snippet={snippetFor(item) as Snippet<[typeof item]>}
    view={item}
  />{item.tailToDraw}{@render end()}
{/snippet}

<!-- Leaves a comment. Svelte finds a block by its last node, and others replace or merge text nodes. -->
{#snippet end()}{/snippet}

{#snippet group(view: GroupView)}
  {#each view.shown as item (item)}{@render entry(item)}{/each}{@render end()}
{/snippet}
{#snippet content({ children: list }: ElementView)}
  {list.lead.textToDraw}{#each list.shown as item (item)}{@render entry(item)}{/each}
{/snippet}
{#snippet looseContent(list: ChildrenView)}
  <LooseText view={list.lead as LooseTextView} />{#each list.shown as item (item)}
    {@render entry(item)}
  {/each}
{/snippet}
{#snippet looseTail(view: Item)}<LooseText view={view.tail as LooseTextView} />{/snippet}

{#snippet later(view: ElementView)}<Later>{@render elementSnippet(view)(view)}</Later>{/snippet}
{#snippet rendered(view: ElementView)}
  <Rendered {view} content={looseContent} />{@render looseTail(view)}
{/snippet}
{#snippet svg(view: ElementView)}<SvgElement {view} {content} />{/snippet}

<!-- In Svelte 5.57, `namespace="mathml"` makes SVG. `noXmlns` keeps the attribute out of the page. -->
{#snippet mathml(view: ElementView)}
  <svelte:element
    this={view.shape.tagName}
    xmlns={mathNamespace}
    {...noXmlns}
    {...view.attributesToDraw}
    use:track={view}
  >
    {@render content(view)}
  </svelte:element>
{/snippet}
{#snippet html(view: ElementView)}
  <svelte:element this={view.shape.tagName} {...view.attributesToDraw} use:track={view}>
    {@render content(view)}
  </svelte:element>
{/snippet}
{#snippet empty(view: ElementView)}
  <svelte:element this={view.shape.tagName} {...view.attributesToDraw} use:track={view} />
{/snippet}
{#snippet rawText(view: ElementView)}
  <svelte:element this={view.shape.tagName} {...view.attributesToDraw} use:track={view}>
    {rawTextOf(view.inputs!.node!)}
  </svelte:element>
{/snippet}

<!-- The commonest cases are written out, since `<svelte:element>` and a spread cost time and memory. -->
{#snippet span(view: ElementView)}
  <span {...view.attributesToDraw} use:track={view}>{@render content(view)}</span>
{/snippet}
{#snippet p(view: ElementView)}<p use:track={view}>{@render content(view)}</p>{/snippet}
{#snippet ul(view: ElementView)}<ul use:track={view}>{@render content(view)}</ul>{/snippet}
{#snippet ol(view: ElementView)}<ol use:track={view}>{@render content(view)}</ol>{/snippet}
{#snippet li(view: ElementView)}<li use:track={view}>{@render content(view)}</li>{/snippet}
{#snippet tr(view: ElementView)}<tr use:track={view}>{@render content(view)}</tr>{/snippet}
{#snippet td(view: ElementView)}<td use:track={view}>{@render content(view)}</td>{/snippet}
{#snippet pre(view: ElementView)}<pre use:track={view}>{@render content(view)}</pre>{/snippet}
{#snippet code(view: ElementView)}<code use:track={view}>{@render content(view)}</code>{/snippet}
{#snippet strong(view: ElementView)}<strong use:track={view}>
    {@render content(view)}
  </strong>{/snippet}

{#key root}{@render looseContent(root)}{@render end()}{/key}{@render end()}
