<script lang="ts">
  import { page } from '$app/state';
  import Search from './Search.svelte';
  import ThemeButton from './ThemeButton.svelte';

  const links = [
    { label: 'Manual', href: '/docs/getting-started', under: '/docs/' },
    { label: 'Playground', href: '/playground/markdown', under: '/playground/' },
  ];
</script>

<header>
  <a class="skip button primary" href="#content">Skip to content</a>
  <a class="wordmark display" href="/">sveltedown</a>
  <nav aria-label="Site">
    {#each links as { label, href, under } (href)}
      <a {href} aria-current={page.url.pathname.startsWith(under) || undefined}>{label}</a>
    {/each}
  </nav>
  <Search />
  <ThemeButton />
</header>

<style>
  header {
    position: sticky;
    top: 0;
    z-index: 10;
    display: flex;
    align-items: center;
    gap: clamp(0rem, 1vw - 0.25rem, 0.75rem);
    height: var(--header);
    padding: 0 calc(var(--gutter) - 0.5rem) 0 var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--paper);
  }

  .skip:not(:focus) {
    position: absolute;
    top: -5rem;
  }

  .wordmark {
    padding-top: 0.15em;
    color: var(--ink);
    font-size: clamp(1.15rem, 5vw, 1.55rem);
    text-decoration: none;
    white-space: nowrap;

    &::after {
      content: '';
      display: inline-block;
      width: 0.3em;
      height: 0.72em;
      margin-left: 0.12em;
      background: var(--spark);
    }
  }

  nav {
    display: flex;
    gap: clamp(0.6rem, 3vw, 1.75rem);
    margin: 0 auto 0 clamp(0.6rem, 4vw, 2.5rem);
    font-size: clamp(0.85rem, 3.5vw, 0.95rem);

    a {
      color: var(--muted);
      text-decoration: none;

      &:hover,
      &[aria-current] {
        color: var(--ink);
      }
    }
  }
</style>
