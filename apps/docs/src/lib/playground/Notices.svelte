<script lang="ts">
  import { bench } from './workbench.svelte.js';

  const { drafts, findings, switches } = bench;
  const failed = $derived(switches.failed.map(({ label }) => label).join(', '));
  const deleted = $derived(bench.deleted);
</script>

{#if drafts.unsaved.size > 0}
  <p class="problem" role="alert">
    Not saved, since this browser’s storage is full or blocked:
    {Array.from(drafts.unsaved, ({ title }) => `“${title}”`).join(', ')}. Before you reload or close
    this tab, copy it, share it, or delete another text to make room.
  </p>
{/if}

{#if bench.problem}
  <p class="problem" role="alert">
    {bench.problem}
    <button class="button" onclick={() => (bench.problem = undefined)}>Dismiss</button>
  </p>
{/if}

{#if failed}
  <p class="problem" role="alert">{failed} could not be loaded. Reload the page to try again.</p>
{/if}

{#if findings.shown.error}<p class="problem" role="alert">{findings.shown.error}</p>{/if}

{#if findings.shown.remoteImage}
  <p role="status">
    Remote images are not loaded, since that tells another site you are here.
    <button class="button" onclick={() => (bench.remoteImages = true)}>Allow remote images</button>
  </p>
{/if}

{#if deleted}
  <p role="status">
    “{deleted.title}” was deleted.
    <button class="button" onclick={() => bench.undelete(deleted)}>Undo</button>
  </p>
{/if}

{#if bench.sent}
  <!-- On a phone, the form's button is a screen below this. -->
  <p role="status" {@attach (notice) => bench.sent && notice.scrollIntoView({ block: 'nearest' })}>
    <span>The form sent <code>{JSON.stringify(bench.sent, null, 1)}</code></span>
    <button class="button" onclick={() => (bench.sent = undefined)}>Dismiss</button>
  </p>
{/if}

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.4rem 1rem;
    margin: 0;
    padding: 0.45rem var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--well);
    font-size: 0.9rem;
    overflow-wrap: anywhere;
  }

  .problem {
    color: var(--danger);
  }
</style>
