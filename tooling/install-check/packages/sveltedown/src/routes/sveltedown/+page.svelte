<script lang="ts">
  import { AppendOnly, Hast, Markdown, MarkdownAsync, TextStream } from 'sveltedown';
  import { alerts } from 'sveltedown/alerts';
  import { cjk } from 'sveltedown/cjk';
  import { controls } from 'sveltedown/controls';
  import { rawHtml } from 'sveltedown/raw-html';
  import 'sveltedown/styles.css';

  let { data } = $props();

  const content = `
[A link](/there) and <kbd>a key</kbd>. **重要：**请保存。

> [!NOTE]
> An alert.

| A table |
| ------- |
| A cell  |`;

  async function* chunks() {
    yield '**two ';
    yield 'chunks**';
  }

  let stream = $state<TextStream>();
</script>

<button onclick={() => (stream = new TextStream(chunks()))}>Go</button>

<div id="markdown" class="sveltedown">
  <Markdown {content} extensions={[rawHtml(), alerts(), cjk(), controls()]}>
    {#snippet a({ props, children })}
      <a {...props} rel="external" data-own={props.href?.length}>{@render children()}</a>
    {/snippet}
  </Markdown>
</div>
<div id="stream"><AppendOnly content={stream?.text} streaming={stream?.streaming} /></div>
<div id="async"><MarkdownAsync content="## Later" /></div>
<div id="hast"><Hast node={data.tree} /></div>
<div id="html">{data.html}</div>
