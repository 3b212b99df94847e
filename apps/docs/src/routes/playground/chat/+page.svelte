<script lang="ts">
  import Chat from '#lib/chat/Chat.svelte';
  import { storedTurns } from '#lib/chat/recorded/history.js';
  import { questions } from '#lib/chat/recorded/recordings.js';
  import Listing from '#lib/manual/Listing.svelte';
  import { chat, rememberChat } from '#lib/playground/chat.svelte.js';
  import Navigation from '#lib/playground/Navigation.svelte';
  import Switch from '#lib/playground/Switch.svelte';
  import CopyButton from '#lib/site/CopyButton.svelte';
  import Head from '#lib/site/Head.svelte';
  import { chatPlayground } from '#lib/site/pages.js';
  import Tabs from '#lib/site/Tabs.svelte';
  import { onMount } from 'svelte';
  import { Hast } from 'sveltedown';

  let { data } = $props();

  const panel = $props.id();
  const names = $derived(data.files.map(({ name }) => name));
  let selected = $derived(names[0]);
  const file = $derived(data.files[names.indexOf(selected)]);

  onMount(rememberChat);
</script>

<Head {...chatPlayground} />

<main id="content">
  <h1 class="visually-hidden">{chatPlayground.title}</h1>
  <div class="tools">
    <Navigation current={chatPlayground} />
    <p>The answers are model-written recordings.</p>
    <Switch label="2,000 messages" bind:checked={chat.long} />
  </div>

  {#key chat.long}
    <Chat
      stored={storedTurns(chat.long ? 1000 : 1)}
      suggestions={questions}
      bind:draft={chat.question}
    />
  {/key}

  <section aria-label="Source">
    <div class="bar">
      <Tabs tabs={names} bind:selected label="Files" {panel} />
      <CopyButton text={file.code} />
    </div>
    <div id={panel} role="tabpanel" aria-label={selected}>
      {#key file}<Listing><Hast node={file.highlighted} trusted /></Listing>{/key}
    </div>
  </section>
</main>

<style>
  main {
    display: grid;
    grid-template: auto max(24rem, 100dvh - var(--header) - 7.25rem) auto / minmax(0, 1fr);

    @media (width >= 70rem) {
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) min(48%, 40rem);
      height: calc(100dvh - var(--header));
    }
  }

  .tools {
    display: flex;
    flex-wrap: wrap;
    grid-column: 1 / -1;
    align-items: center;
    gap: 0.25rem 1rem;
    padding: 0.65rem var(--gutter);
    border-bottom: 1px solid var(--line);
  }

  p {
    margin: 0;
    color: var(--muted);
    font-size: 0.85rem;
  }

  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    background: var(--sheet);
    box-shadow: 0 0 0 1px var(--line);
  }

  .bar {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    padding: 0 0.3rem 0 1.1rem;
    border-bottom: 1px solid var(--line);
  }

  [role='tabpanel'] {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>
