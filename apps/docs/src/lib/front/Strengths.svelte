<script lang="ts">
  import { Markdown } from 'sveltedown';

  const strengths = {
    'Exact at every chunk':
      'The streaming parser gives what a whole parse would, with late link definitions and footnotes too. [Watch the two side by side](/playground/append-only).',
    'Flat in cost':
      'A chunk from a `TextStream` costs the same at the end of a long answer as at its start, even inside one huge table or code block. [See the measurements](/docs/performance).',
    'Safe by default':
      'A guard runs after every plugin, and there is no HTML string to inject into. [Read what it promises](/docs/security).',
    'Your components':
      'A typed snippet or a component for any tag, and for any language of code block. [Write a renderer](/docs/renderers).',
    'All of unified':
      'remark and rehype [plugins](/docs/plugins) work as they are. [Code](/docs/code), [math](/docs/math) and [diagrams](/docs/mermaid) are one import each.',
    'Files as pages':
      'The same pipeline compiles `.md` files to Svelte components. [This manual is made that way](/docs/markdown-files).',
  };
</script>

<section aria-label="What it does">
  {#each Object.entries(strengths) as [title, content] (title)}
    <div>
      <h2 class="display">{title}</h2>
      <Markdown {content} />
    </div>
  {/each}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: 2.25rem 3rem;
    padding: 3.5rem 0 4rem;
    border-top: 1px solid var(--line);

    :global(p) {
      margin: 0.5rem 0 0;
      color: var(--muted);
    }

    :global(code) {
      font-size: 0.88em;
    }
  }

  h2 {
    font-size: 1.5rem;

    &::before {
      content: '##' / '';
      margin-right: 0.6rem;
      color: var(--spark);
      font: 400 0.85rem var(--mono);
      vertical-align: 0.15em;
    }
  }
</style>
