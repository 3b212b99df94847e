<!--
  @component
  Shows a file of the chat playground as a code block. The manual's layout loads it.
-->
<script lang="ts">
  import { page } from '$app/state';
  import type { Example } from '#lib/server/examples.js';
  import { untrack } from 'svelte';
  import { Hast } from 'sveltedown';
  import Pre from './prose/Pre.svelte';

  let { name }: { name: string } = $props();

  // Read once: the next page's data arrives while this one is still shown.
  const { code, highlighted } = untrack(() =>
    (page.data.chatFiles as Example['files']).find((file) => file.name === name)!,
  );
</script>

<div data-pagefind-ignore>
  <Hast node={highlighted} trusted>
    {#snippet pre(block)}<Pre {...block} {code} meta={{ title: name }} />{/snippet}
  </Hast>
</div>
