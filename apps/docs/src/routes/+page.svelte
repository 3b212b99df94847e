<script lang="ts">
  import Figures from '#lib/front/Figures.svelte';
  import LiveAnswer from '#lib/front/LiveAnswer.svelte';
  import Strengths from '#lib/front/Strengths.svelte';
  import CopyButton from '#lib/site/CopyButton.svelte';
  import Head from '#lib/site/Head.svelte';
  import { front } from '#lib/site/pages.js';

  const install = 'npm install /path/to/clone/tarballs/sveltedown.tgz';
</script>

<Head {...front} />

<main id="content">
  <div class="hero">
    <div class="pitch">
      <h1 class="display">Markdown for Svelte, whole or <em>still&nbsp;arriving</em></h1>
      <p>{front.description}</p>
    </div>

    <div class="demo"><LiveAnswer /></div>

    <div class="start">
      <div class="actions">
        <a class="button primary" href="/docs/getting-started">Get started</a>
        <a class="button" href="/playground/markdown">Open the playground</a>
      </div>
      <div class="install">
        <code>{install}</code>
        <CopyButton text={install} label="Copy the command" />
      </div>
      <small>
        It is not on npm, so first run <code>npm run tarballs</code> in
        <a href="/docs/getting-started#install">a clone of the repository</a>.
      </small>
    </div>
  </div>

  <Figures />
  <Strengths />
</main>

<footer>
  <p>
    Coming from <a href="/docs/from-streamdown">streamdown</a>,
    <a href="/docs/from-svelte-streamdown">svelte-streamdown</a>,
    <a href="/docs/from-react-markdown">react-markdown</a>,
    <a href="/docs/from-svelte-exmarkdown">svelte-exmarkdown</a>,
    <a href="/docs/from-humanspeak">@humanspeak/svelte-markdown</a> or
    <a href="/docs/from-mdsvex">mdsvex</a>?
  </p>
  <p>MIT licence · <a href="/llms.txt" data-sveltekit-reload>llms.txt</a></p>
</footer>

<style>
  main,
  footer {
    width: min(72rem, 100% - 2 * var(--gutter));
    margin: 0 auto;
  }

  .hero {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.75rem 4rem;
    padding: clamp(1.75rem, 5vw, 4rem) 0 clamp(2.5rem, 5vw, 4rem);

    @media (width >= 60rem) {
      grid-template: 'pitch demo' auto 'start demo' auto / minmax(0, 1fr) minmax(0, 1.08fr);

      .pitch {
        align-self: end;
      }

      .demo {
        grid-area: demo;
      }
    }
  }

  h1 {
    font-size: clamp(2.4rem, 5vw, 4.25rem);
    line-height: 1.02;
  }

  em {
    color: var(--accent);
  }

  .pitch p {
    max-width: 29rem;
    margin: 1rem 0 0;
    color: var(--muted);
    font-size: clamp(1.05rem, 2vw, 1.2rem);
    line-height: 1.5;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6rem;

    a {
      min-height: 2.75rem;
      padding: 0 1.2rem;
      font-size: 1rem;
    }
  }

  .install {
    display: flex;
    align-items: center;
    gap: 0.4rem;
    margin-top: 1.5rem;
    font-size: 0.9rem;
    overflow-wrap: anywhere;

    code::before {
      content: '$ ' / '';
      color: var(--spark);
    }
  }

  small,
  footer {
    color: var(--muted);
    font-size: 0.875rem;
  }

  footer {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: 2rem;
    padding: 0.75rem 0 1.5rem;
    border-top: 1px solid var(--line);
  }
</style>
