<!--
  @component
  The block that `code()` draws. It takes what a `fence` snippet gets, and the options of `code()`.
-->
<script lang="ts">
  import CodeBlock from './CodeBlock.svelte';
  import { checked, type CodeBlockProps } from './options.js';

  let { code, lang = '', meta = {}, open = false, incomplete, ...rest }: CodeBlockProps = $props();

  const options = $derived(checked('CodeBlock', { ...rest }));
  const highlighter = $derived(options.highlighter);
  const themeNames = $derived(
    Object.values(options.themes ?? {})
      .map((theme) => (typeof theme === 'string' ? theme : theme.name))
      .join(),
  );
</script>

<!-- A block keeps the highlighter and the themes that it started with. -->
{#key highlighter}
  {#key themeNames}<CodeBlock arg={{ code, lang, meta, open, incomplete }} {options} />{/key}
{/key}
