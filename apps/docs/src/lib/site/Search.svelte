<script lang="ts">
  import { goto } from '$app/navigation';
  import Icon from './Icon.svelte';
  import { search, type Hit } from './search/search.js';

  const hint = 'Type an option, a component or a topic.';

  let dialog: HTMLDialogElement;
  let input: HTMLInputElement;
  let query = $state('');
  let hits = $state.raw<Hit[]>([]);
  let status = $state(hint);
  let failed = false;
  /** Enter was pressed before the results came, so the first of them is to be opened. */
  let opensFirst = false;
  let pending: Promise<Hit[]> | undefined;

  async function update() {
    const wanted = query.trim();
    const searching = wanted ? search(wanted) : undefined;
    pending = searching;
    failed = opensFirst = false;
    if (!searching) {
      hits = [];
      status = hint;
      return;
    }

    status = 'Searching…';
    const found = await searching.catch(() => undefined);
    if (pending !== searching) return;
    pending = undefined;
    failed = !found;
    hits = found ?? [];
    status = found
      ? `${found.length || 'No'} ${found.length === 1 ? 'result' : 'results'} for “${wanted}”`
      : 'The search index could not be loaded. Press Enter to try again.';
    if (opensFirst) openFirst();
  }

  function openFirst() {
    if (!dialog.open || hits.length === 0) return;
    dialog.close();
    void goto(hits[0].href);
  }

  function submit() {
    if (failed) void update();
    else if (pending) opensFirst = true;
    else openFirst();
  }

  function open() {
    opensFirst = false;
    if (!dialog.open) dialog.showModal();
    input.focus();
    input.select();
  }

  function openOnShortcut(event: KeyboardEvent) {
    const typing = event.target instanceof Element && event.target.matches(':read-write');
    if (event.metaKey || event.ctrlKey ? event.key !== 'k' : event.key !== '/' || typing) return;
    event.preventDefault();
    open();
  }

  function moveFocus(event: KeyboardEvent) {
    if (event.isComposing) return;
    const stops = [...dialog.querySelectorAll<HTMLElement>('input, a')];
    const index = stops.indexOf(event.target as HTMLElement);
    if (event.key === 'Enter' && index === 0) submit();
    else if (event.key === 'ArrowDown') stops[(index + 1) % stops.length].focus();
    else if (event.key === 'ArrowUp') stops.at(index - 1)?.focus();
    else return;
    event.preventDefault();
  }
</script>

<svelte:window onkeydown={openOnShortcut} />

<button class="button opener" aria-label="Search" onclick={open}>
  <Icon name="search" /><span>Search</span><kbd aria-hidden="true">/</kbd>
</button>

<dialog
  bind:this={dialog}
  aria-label="Search the manual"
  onkeydown={moveFocus}
  onclick={({ target }) =>
    (target === dialog || (target as Element).closest('a')) && dialog.close()}
>
  <div class="field">
    <Icon name="search" />
    <input
      bind:this={input}
      aria-label="Search the manual"
      placeholder="Search the manual"
      autocapitalize="off"
      enterkeyhint="go"
      spellcheck="false"
      bind:value={() => query, (typed) => ((query = typed), void update())}
    />
    <button class="button quiet" aria-label="Close" onclick={() => dialog.close()}>
      <Icon name="close" />
    </button>
  </div>
  <p role="status">{status}</p>
  <ul>
    {#each hits as { href, page, section, excerpt } (href)}
      <li>
        <a {href}>
          <strong>{page}{section ? ` › ${section}` : ''}</strong>
          <span>
            {#each excerpt as { text, matches }, index (index)}
              {#if matches}<mark>{text}</mark>{:else}{text}{/if}
            {/each}
          </span>
        </a>
      </li>
    {/each}
  </ul>
</dialog>

<style>
  .opener {
    width: 14rem;
    color: var(--muted);

    kbd {
      margin-left: auto;
      font-size: 0.75rem;
    }

    @media (width < 44rem) {
      width: auto;
      padding: 0 0.5rem;
      border-color: transparent;
      background: none;

      span,
      kbd {
        display: none;
      }
    }
  }

  dialog {
    width: min(40rem, 100vw - 1.5rem);
    max-width: none;
    max-height: 78dvh;
    margin-top: 9dvh;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 0.75rem;
    background: var(--sheet);
    box-shadow: var(--shadow);
    color: inherit;
    overscroll-behavior: contain;
    scroll-padding-top: 4rem;

    &::backdrop {
      background: #0b141788;
    }
  }

  .field {
    position: sticky;
    top: 0;
    display: flex;
    align-items: center;
    gap: 0.7rem;
    padding: 0.6rem 0.6rem 0.6rem 1.1rem;
    border-bottom: 1px solid var(--line);
    background: inherit;
  }

  input {
    flex: 1;
    min-width: 0;
    border: 0;
    background: none;
    caret-color: var(--spark);
    outline: 0;
  }

  p {
    margin: 0;
    padding: 0.75rem 1.1rem 0.25rem;
    color: var(--muted);
    font-size: 0.85rem;
  }

  ul {
    margin: 0;
    padding: 0 0.5rem 0.5rem;
    list-style: none;
  }

  a {
    display: grid;
    padding: 0.55rem 0.6rem;
    border-radius: 0.45rem;
    color: inherit;
    font-size: 0.92rem;
    text-decoration: none;
    outline-offset: -2px;
    overflow-wrap: anywhere;

    &:is(:hover, :focus) {
      background: var(--well);
    }

    span {
      color: var(--muted);
      font-size: 0.85rem;
      line-height: 1.5;
    }
  }

  mark {
    background: none;
    color: var(--spark);
    font-weight: 600;
  }
</style>
