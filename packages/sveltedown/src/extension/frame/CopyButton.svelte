<script lang="ts">
  import ActionButton from './ActionButton.svelte';
  import { copyText } from './transfer.js';

  interface Props {
    /** The text, or the formats to choose from. */
    text: string | { label: string; write: () => string }[];
    labels: Record<'copy' | 'copied' | 'copyFailed', string>;
  }

  let { text, labels }: Props = $props();
</script>

<ActionButton
  icon="copy"
  label={labels.copy}
  done={labels.copied}
  failed={labels.copyFailed}
  action={typeof text === 'string'
    ? () => copyText(text)
    : text.map(({ label, write }) => ({ label, action: () => copyText(write()) }))}
/>
