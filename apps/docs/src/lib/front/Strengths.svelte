<script lang="ts">
  import { Markdown } from 'sveltedown';

  const strengths = {
    'Made for streaming':
      'Half-arrived bold, links and tables look right at once, and the finished answer equals the same text rendered whole. [Watch the two side by side](/playground/append-only).',
    'Fast at any length':
      'Only the end of a streamed answer is parsed again, so it does not slow down as it grows, even inside a huge table. [See the measurements](/docs/performance).',
    'Safe by default':
      'Scripts and `javascript:` links are removed after all plugins have run, so untrusted text needs no sanitizer. [Read about security](/docs/security).',
    'Your components':
      'Draw links, images, code blocks or any other tag with your own snippet or component. [Write a renderer](/docs/renderers).',
    'Plugins and extensions':
      'remark and rehype [plugins](/docs/plugins) work as they are. [Syntax highlighting](/docs/code), [LaTeX math](/docs/math) and [Mermaid diagrams](/docs/mermaid) are one import each.',
    'Files as pages':
      'Write SvelteKit pages and blog posts as `.md` files, with components in them. [This manual is made that way](/docs/markdown-files).',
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
