<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { math } from 'sveltedown/math';
  import 'katex/dist/katex.min.css';

  let content = $state(String.raw`For $5 you get $\pi r^2$ of pizza.

\[ \int_0^1 x^2 \, dx = \frac{1}{3} \]`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[math()]} />
