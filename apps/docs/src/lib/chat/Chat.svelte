<script lang="ts">
  import { onDestroy } from 'svelte';
  import { stickToBottom } from 'sveltedown';
  import { copyTex } from 'sveltedown/copy';
  import { Virtualizer } from 'virtua/svelte';
  import Answer from './Answer.svelte';
  import './chat.css';
  import { Conversation, type Turn } from './conversation.svelte.js';

  interface Props {
    stored: Turn[];
    suggestions: string[];
    /** The question that is being typed. */
    draft?: string;
  }

  let { stored, suggestions, draft = $bindable('') }: Props = $props();

  // svelte-ignore state_referenced_locally
  const chat = new Conversation(stored);
  let transcript: HTMLElement;
  const last = $derived(Math.max(0, chat.turns.length - 1));

  onDestroy(() => chat.stop());

  // From the end, stickToBottom follows the answer.
  const toEnd = () => transcript.scrollTo(0, transcript.scrollHeight);

  function ask(question: string) {
    chat.ask(question);
    toEnd();
  }

  function regenerate() {
    chat.regenerate();
    toEnd();
  }

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (draft.trim()) ask(draft);
    draft = '';
  }
</script>

<div class="chat">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section
    aria-label="Transcript"
    tabindex="0"
    bind:this={transcript}
    {@attach stickToBottom}
    {@attach copyTex}
  >
    <Virtualizer
      data={chat.turns}
      getKey={({ id }) => id}
      itemSize={600}
      keepMounted={[last]}
    >
      {#snippet children(turn, index)}
        <div class="turn">
          <p class="question">{turn.question}</p>
          <Answer {turn} newest={index === last} />
        </div>
      {/snippet}
    </Virtualizer>
  </section>

  <div class="suggestions">
    {#each suggestions as text (text)}
      <button class="button" onclick={() => ask(text)}>{text}</button>
    {/each}
  </div>

  <form {onsubmit}>
    <input aria-label="Question" placeholder="Ask" bind:value={draft} />
    <button class="button primary">Send</button>
    <button
      class="button"
      type="button"
      onclick={() => (chat.busy ? chat.stop() : regenerate())}
    >
      {chat.busy ? 'Stop' : 'Regenerate'}
    </button>
  </form>
</div>
