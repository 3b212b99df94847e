<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import Icon from '#lib/site/Icon.svelte';
  import type { PageInfo } from '#lib/site/pages.js';
  import type { Section } from './outline.js';

  interface Props {
    sections: Section<Pick<PageInfo, 'path' | 'title'>>[];
    current: PageInfo;
    /** The current page's own sections. */
    headings: { id: string; text: string }[];
  }

  let { sections, current, headings }: Props = $props();

  const id = $props.id();
  let open = $state(false);
  let nav: HTMLElement;

  // Not scrollIntoView, which would also move the point where tabbing starts.
  function revealCurrent() {
    const item = nav.querySelector('[aria-current]')?.parentElement;
    if (!item) return;
    nav.scrollTop = Math.max(
      nav.scrollTop,
      item.offsetTop + item.offsetHeight - nav.clientHeight + 32,
    );
    nav.scrollTop = Math.min(nav.scrollTop, item.offsetTop - 48);
  }

  afterNavigate(revealCurrent);
</script>

<!-- Whatever the search leads to, even this very section, the contents must not cover it. -->
<svelte:document onfocusin={({ target }) => (open &&= nav.contains(target as Node))} />

<nav aria-label="Manual" bind:this={nav}>
  <button aria-expanded={open} aria-controls={id} onclick={() => (open = !open)}>
    <Icon name={open ? 'close' : 'menu'} /> Contents
  </button>
  <div {id} class:open>
    {#each sections as { name, pages } (name)}
      <p class="eyebrow">{name}</p>
      <ul aria-label={name}>
        {#each pages as { path, title } (path)}
          <li>
            <a
              href={path}
              aria-current={path === current.path ? 'page' : undefined}
              onclick={() => (open = false)}
            >
              {title}
            </a>
            {#if path === current.path && headings.length > 1}
              <ul class="headings" aria-label="On this page">
                {#each headings as { id, text } (id)}
                  <li><a href="#{id}" onclick={() => (open = false)}>{text}</a></li>
                {/each}
              </ul>
            {/if}
          </li>
        {/each}
      </ul>
    {/each}
  </div>
</nav>

<style>
  nav {
    position: sticky;
    top: var(--header);
    z-index: 5;
    max-height: calc(100dvh - var(--header));
    overflow-y: auto;
    background: var(--paper);
    font-size: 0.92rem;
    line-height: 1.35;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }

  div {
    padding: 1rem 1rem 2.5rem var(--gutter);
  }

  p {
    margin: 1.5rem 0 0.35rem;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  a {
    display: block;
    padding: 0.28rem 0;
    color: var(--ink);
    text-decoration: none;

    &:hover {
      color: var(--accent);
    }

    &[aria-current] {
      color: var(--accent);
      font-weight: 600;
    }
  }

  .headings {
    margin: 0.15rem 0 0.4rem 0.1rem;
    padding-left: 0.8rem;
    border-left: 1px solid var(--line);
    font-size: 0.85rem;

    a:not(:hover) {
      color: var(--muted);
    }
  }

  button {
    position: sticky;
    top: 0;
    display: none;
    align-items: center;
    gap: 0.5rem;
    width: 100%;
    padding: 0.7rem var(--gutter);
    border: 0;
    background: inherit;
    outline-offset: -2px;
    cursor: pointer;
  }

  @media (width < 56rem) {
    nav {
      border-bottom: 1px solid var(--line);
    }

    button {
      display: flex;
    }

    div {
      margin-top: -1.5rem;
    }

    div:not(.open) {
      display: none;
    }

    a {
      padding: 0.5rem 0;
    }
  }
</style>
