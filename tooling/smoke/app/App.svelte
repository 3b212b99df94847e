<script>
  import { widgets } from '@sveltedown/widgets';
  import { AppendOnly, Markdown, stickToBottom, TextStream } from 'sveltedown';
  import { code } from 'sveltedown/code';
  import { controls } from 'sveltedown/controls';
  import { math } from 'sveltedown/math';

  const links = { confirmLinks: true, knownOrigins: ['https://example.com'] };
  const extensions = [code(), math(), controls(links), widgets()];
  const content = `# Served

A **bold** word, $\\frac{1}{2}$ and [a link](http://127.0.0.1:1/away).

> A quote

| Left | Right |
| ---- | ----: |
| a    |     1 |

~~~js
const answer = 42;
~~~

~~~chart type=bar
town,people
Oslo,7
Bergen,3
~~~
`;

  let answer = $state();
</script>

<div id="served" class="sveltedown"><Markdown {content} {extensions} /></div>

<button id="ask" onclick={() => (answer = new TextStream(fetch('/answer')))}>Ask</button>
<div id="streamed" class="sveltedown" aria-busy={answer?.streaming} {@attach stickToBottom}>
  <AppendOnly content={answer?.text} streaming={answer?.streaming} {extensions} caret fade />
</div>
<div id="whole" class="sveltedown">
  {#if answer && !answer.streaming}<Markdown content={answer.text} {extensions} />{/if}
</div>
