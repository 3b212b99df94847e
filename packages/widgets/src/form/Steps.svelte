<!--
  @component
  A form's steps and buttons. All steps stay mounted, so each control keeps its state and is checked.
-->
<script lang="ts">
  import { tick } from 'svelte';
  import { announce } from 'sveltedown/extension';
  import type { Labels } from '../shared/options.js';
  import { Answers, questionOf } from './answers.svelte.js';
  import Control from './Control.svelte';
  import { dropEcho } from './echo.js';
  import type { FormInfo, FormOptions } from './options.js';
  import type { FormSpec } from './spec.js';

  interface Props {
    spec: FormSpec;
    info: FormInfo;
    labels: Labels;
    inert?: boolean;
    onsubmit: FormOptions['onsubmit'];
  }

  let { spec, info, labels, inert = false, onsubmit }: Props = $props();

  const steps = $derived(spec.steps);
  const answers = new Answers(() => steps);
  const { at, status } = $derived(answers);
  const isLast = $derived(at === steps.length - 1);
  const isSpent = $derived(status === 'sending' || status === 'sent');
  let form: HTMLFormElement;
  let heading = $state<HTMLElement>();

  $effect(() => {
    if (status) announce(labels[status], form);
  });

  async function go(step: number) {
    answers.go(step);
    await tick();
    heading?.focus();
  }

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    event.stopPropagation();
    if (inert) return;

    const pages = [...form.querySelectorAll('.fields')];
    const faults = pages.map((page) =>
      page.querySelector<HTMLInputElement>(':invalid:not(fieldset)'),
    );
    const faulty = faults.findIndex(Boolean);
    if (faulty >= 0 && faulty <= at) {
      if (faulty < at) await go(faulty);
      faults[faulty]?.reportValidity();
    } else if (!isLast) await go(at + 1);
    else if (onsubmit && !isSpent) await answers.send((values) => onsubmit(values, { ...info }));
  }
</script>

<!-- With this method, a form outside a dialog goes nowhere even if `submit()` is called. -->
<form
  method="dialog"
  autocomplete="off"
  novalidate
  {inert}
  onsubmit={submit}
  bind:this={form}
  {@attach dropEcho(() => at)}
>
  {#if steps.length > 1 || steps[0].title}
    <div class="step" tabindex="-1" bind:this={heading}>
      <bdi>{steps[at].title}</bdi>
      <span dir="ltr">{at + 1} / {steps.length}</span>
      <div class="marks">
        {#each steps.keys() as step (step)}<i class={{ done: step <= at }}></i>{/each}
      </div>
    </div>
  {/if}
  {#each steps as { fields }, step (step)}
    <div class="fields" hidden={step !== at}>
      {#each fields as field (questionOf(field))}
        <Control
          {field}
          {labels}
          bind:value={() => answers.get(field), (value) => answers.set(field, value)}
        />
      {/each}
    </div>
  {/each}
  <div class="actions">
    <span class={['status', status]}>{status ? labels[status] : ''}</span>
    {#if at > 0}<button type="button" onclick={() => go(at - 1)}>{labels.back}</button>{/if}
    <button type="submit" disabled={isLast && !onsubmit} aria-disabled={isLast && isSpent}>
      {isLast ? (spec.submit ?? labels.submit) : labels.next}
    </button>
  </div>
</form>

<style>
  form,
  .fields:not([hidden]) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.875rem;
  }

  form {
    margin: 0;
    padding: 1rem;
  }

  form[inert] {
    opacity: 0.55;
  }

  .step {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 0.375rem;
    font-weight: 600;
  }

  .step span {
    color: var(--_muted);
    font-weight: 400;
  }

  .marks {
    display: flex;
    grid-column: 1 / -1;
    gap: 0.25rem;
  }

  i {
    flex: 1;
    block-size: 0.25rem;
    border-radius: 0.125rem;
    background: var(--_surface);
  }

  .done {
    background: var(--_accent);
  }

  .actions {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }

  .status {
    flex: 1;
    color: var(--_muted);
  }

  .sendFailed {
    color: var(--_caution);
  }

  .sending::before {
    content: '';
    display: inline-block;
    inline-size: 0.625rem;
    block-size: 0.625rem;
    margin-inline-end: 0.5rem;
    border: 2px solid var(--_border);
    border-block-start-color: var(--_accent);
    border-radius: 50%;
    vertical-align: -0.125rem;
  }

  @media (prefers-reduced-motion: no-preference) {
    .sending::before {
      animation: spin 0.8s linear infinite;
    }
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  button {
    min-block-size: 2.25rem;
    padding: 0 1rem;
    border: 1px solid transparent;
    border-radius: 0.375rem;
    background: var(--_surface);
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
  }

  [type='submit'] {
    background: var(--_accent);
    color: Canvas;
  }

  button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.5;
    cursor: default;
  }
</style>
