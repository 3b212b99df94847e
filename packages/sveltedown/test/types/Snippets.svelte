<script lang="ts">
  import { expectTypeOf } from 'vitest';
  import type { Snippet } from 'svelte';
  import { AppendOnly, Hast, Markdown, MarkdownAsync } from '../../src/index.js';
</script>

<Markdown content="" urlTransform={(url) => url.trim()} onerror={(error) => error.code}>
  {#snippet a({ props, children, tagName })}
    {expectTypeOf(props.href).toEqualTypeOf<string | null | undefined>()}
    {expectTypeOf(tagName).toEqualTypeOf<'a'>()}
    {expectTypeOf(props).not.toHaveProperty('src')}
    <a {...props}>{@render children()}</a>
  {/snippet}
  {#snippet img({ props, children })}
    {expectTypeOf(children).toEqualTypeOf<undefined>()}
    <img alt="" {...props} />
  {/snippet}
  {#snippet think({ props, children })}
    {expectTypeOf(children).toEqualTypeOf<Snippet>()}
    <aside {...props}>{@render children()}</aside>
  {/snippet}
  {#snippet fence({ code, meta, open })}
    {expectTypeOf(code).toEqualTypeOf<string>()}
    {expectTypeOf(meta.title).toEqualTypeOf<string | true>()}
    {expectTypeOf(open).toEqualTypeOf<boolean>()}
  {/snippet}
</Markdown>

<AppendOnly content={null} streaming caret fade>
  {#snippet ol({ props })}{expectTypeOf(props.start).toEqualTypeOf<
      number | null | undefined
    >()}{/snippet}
</AppendOnly>

<AppendOnly content={undefined} streaming={undefined} fade={{ duration: 500 }} smooth />

<MarkdownAsync cache={new Map()}>
  {#snippet pending()}…{/snippet}
</MarkdownAsync>

<Hast node={undefined} trusted>
  {#snippet td({ node })}{expectTypeOf(node.tagName).toEqualTypeOf<string>()}{/snippet}
</Hast>
