<script lang="ts">
  import ActionButton from './ActionButton.svelte';
  import { copyText } from './transfer.js';

  interface Props {
    /** The text, a function that gives it on a click, or the formats to choose from. */
    text: string | (() => string) | { label: string; write: () => string }[];
    labels: Record<'copy' | 'copied' | 'copyFailed', string>;
  }

  let { text, labels }: Props = $props();
</script>

<ActionButton
  icon="copy"
  label={labels.copy}
  done={labels.copied}
  failed={labels.copyFailed}
  action={Array.isArray(text)
    ? text.map(({ label, write }) => ({ label, action: () => copyText(write()) }))
    : () => copyText(typeof text === 'string' ? text : text())}
/>
