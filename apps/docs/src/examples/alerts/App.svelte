<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { alerts } from 'sveltedown/alerts';

  let content = $state(`> [!TIP]
> Try NOTE, IMPORTANT, WARNING or CAUTION.

> [!info]- Opening hours
> Nine to five.`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[alerts()]} />
