<script lang="ts">
  import Sidebar from '#lib/manual/Sidebar.svelte';
  import Head from '#lib/site/Head.svelte';
  import '#lib/styles/prose.css';

  let { data, children } = $props();
</script>

<Head {...data.current} />

<div class="manual">
  <Sidebar sections={data.sections} current={data.current} headings={data.headings} />

  <main id="content">
    <p class="eyebrow">{data.section}</p>
    <article data-pagefind-body data-pagefind-filter="path:{data.current.path}">
      <h1 class="display">{data.current.title}</h1>
      <p class="summary">{data.current.description}</p>
      <div class="prose">{@render children()}</div>
    </article>

    <nav aria-label="Nearby pages">
      {#each [data.previous, data.next] as link, index (index)}
        {#if link}
          <a href={link.path} class:next={index === 1}>
            <span class="eyebrow">{index === 1 ? 'Next' : 'Previous'}</span>
            {link.title}
          </a>
        {/if}
      {/each}
    </nav>
  </main>
</div>

<style>
  .manual {
    --measure: 44rem;
    max-width: 90rem;
    margin: 0 auto;

    @media (width >= 56rem) {
      display: grid;
      grid-template-columns: 17rem minmax(0, 1fr);
      align-items: start;
      gap: 1.5rem;
    }

    /* The bar with the contents sticks below the header. */
    @media (width < 56rem) {
      :global([id]) {
        scroll-margin-top: 2.5rem;
      }
    }
  }

  main {
    padding: clamp(1.75rem, 4vw, 2.5rem) var(--gutter) 5rem;
  }

  h1 {
    max-width: var(--measure);
    margin-top: 0.6rem;
    font-size: clamp(2.1rem, 5vw, 3rem);
    overflow-wrap: anywhere;
  }

  .summary {
    max-width: var(--measure);
    margin: 0.6rem 0 2rem;
    color: var(--muted);
    font-size: 1.18rem;
    line-height: 1.5;
  }

  nav {
    display: flex;
    gap: 2rem;
    max-width: var(--measure);
    margin-top: 4rem;
    padding-top: 1.25rem;
    border-top: 1px solid var(--line);

    a {
      display: grid;
      align-content: start;
      font-weight: 600;
      text-decoration: none;
    }

    .next {
      margin-left: auto;
      text-align: right;
    }
  }
</style>
