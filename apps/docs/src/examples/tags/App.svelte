<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { textOf } from 'sveltedown/extension';
  import { tags } from 'sveltedown/tags';

  const extensions = [
    tags({
      think: {},
      tool_call: { attributes: ['name'], literal: true },
    }),
  ];

  let content = $state(`<think>
They want **a file**.
</think>

<tool_call name="read">{"path": "__init__.py"}</tool_call>

Use <h1> for titles.`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} {extensions}>
  {#snippet think({ children })}
    <details>
      <summary>Reasoning</summary>
      {@render children()}
    </details>
  {/snippet}
  {#snippet tool_call({ props, node })}
    <code>{props.name}({textOf(node)})</code>
  {/snippet}
</Markdown>
