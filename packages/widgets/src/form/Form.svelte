<script lang="ts">
  import { tick } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { announce } from 'sveltedown/extension';
  import { textSetting, wholeLines } from '../shared/fence.js';
  import WidgetFrame from '../shared/WidgetFrame.svelte';
  import { attempt } from '../shared/problem.js';
  import type { ViewProps } from '../shared/widget.js';
  import Control from './Control.svelte';
  import type { Field, Value } from './field.js';
  import type { FormOptions } from './options.js';
  import { readForm, type FormSpec } from './read.js';

  let { fence, options, labels }: ViewProps<FormOptions> = $props();

  const open = $derived(fence.open);
  const code = $derived(wholeLines(fence.code, open));
  let lastGood: FormSpec | undefined;
  // While it arrives, a field may lack its name or options, so the last whole form stays.
  const { value: spec, problem } = $derived.by(() => {
    const outcome = attempt({ code, open }, () => readForm(code));
    lastGood = outcome.value ?? lastGood;
    return open ? { value: lastGood, problem: undefined } : outcome;
  });

  const entered = new SvelteMap<string, Value>();
  let chosenStep = $state(0);
  let status = $state<'sending' | 'sent' | 'sendFailed'>();
  let heading = $state<HTMLElement>();
  const steps = $derived(spec?.steps ?? []);
  const at = $derived(Math.min(chosenStep, steps.length - 1));
  const isLast = $derived(at === steps.length - 1);

  const keyOf = ({ type, name }: Field) => `${type} ${name}`;
  const valueOf = (field: Field) =>
    entered.has(keyOf(field)) ? (entered.get(keyOf(field)) ?? null) : field.initial;

  function enter(field: Field, value: Value) {
    entered.set(keyOf(field), value);
    if (status !== 'sending') status = undefined;
  }

  async function go(step: number) {
    chosenStep = step;
    await tick();
    heading?.focus();
  }

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    event.stopPropagation();
    if (open) return;
    if (!isLast) return go(at + 1);
    if (status === 'sending' || status === 'sent') return;

    const fields = steps.flatMap((step) => step.fields);
    const values = Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]));
    const title = textSetting(fence.meta, 'title') ?? spec?.title;
    status = 'sending';
    try {
      await options.onsubmit?.(values, { id: textSetting(fence.meta, 'id'), title });
      status = 'sent';
    } catch (error) {
      status = 'sendFailed';
      console.error(error);
    }
    announce(labels[status], event.target as Element);
  }
</script>

<WidgetFrame kind="form" {fence} {labels} {problem} title={spec?.title}>
  {#if spec}
    <!-- With this method, a form outside a dialog goes nowhere even if `submit()` is called. -->
    <form method="dialog" autocomplete="off" inert={open} {onsubmit}>
      {#if steps.length > 1 || steps[0].title}
        <div class="step" tabindex="-1" bind:this={heading}>
          <bdi>{steps[at].title}</bdi>
          <span dir="ltr">{at + 1} / {steps.length}</span>
          <div class="marks">
            {#each steps.keys() as step (step)}<i class:done={step <= at}></i>{/each}
          </div>
        </div>
      {/if}
      {#each steps[at].fields as field (keyOf(field))}
        <Control
          {field}
          {labels}
          bind:value={() => valueOf(field), (value) => enter(field, value)}
        />
      {/each}
      <div class="actions">
        <span class="status" class:failed={status === 'sendFailed'}>
          {status && status !== 'sending' ? labels[status] : ''}
        </span>
        {#if at > 0}<button type="button" onclick={() => go(at - 1)}>{labels.back}</button>{/if}
        <button
          type="submit"
          disabled={isLast && !options.onsubmit}
          aria-disabled={isLast && (status === 'sending' || status === 'sent')}
        >
          {isLast ? (spec.submit ?? labels.submit) : labels.next}
        </button>
      </div>
    </form>
  {/if}
</WidgetFrame>

<style>
  form {
    display: grid;
    gap: 0.875rem;
    margin: 0;
    padding: 1rem;
    transition: opacity 0.2s;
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

  .status.failed {
    color: var(--_caution);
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
