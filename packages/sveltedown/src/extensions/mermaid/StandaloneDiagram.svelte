<!--
  @component
  The diagram that `mermaid()` draws. It takes what a `fence` snippet gets, and the options of `mermaid()`.
-->
<script lang="ts">
  import Diagram from './Diagram.svelte';
  import { checked, type DiagramProps } from './options.js';

  let {
    code,
    lang = 'mermaid',
    meta = {},
    open = false,
    incomplete,
    ...rest
  }: DiagramProps = $props();

  const options = $derived(checked('Diagram', { ...rest }));
</script>

<Diagram arg={{ code, lang, meta, open, incomplete }} {options} />
