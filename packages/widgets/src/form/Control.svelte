<!--
  @component
  One field. Its name stays out of the DOM, where it could shadow a form's properties or invite autofill.
-->
<script lang="ts">
  import type { Labels } from '../shared/options.js';
  import type { Field, Value } from './field.js';
  import { scrub } from './scrub.js';

  interface Props {
    field: Field;
    value: Value;
    labels: Labels;
  }

  let { field, value = $bindable(), labels }: Props = $props();

  const id = $props.id();
  const { type, label, help, options, limits } = $derived(field);
  const described = $derived({ 'aria-describedby': help && `${id}-help` });
  const common = $derived({ id, ...limits, ...described });
  const ticked = $derived(Array.isArray(value) ? value : [value]);

  /** The browser checks a length only after typing, so it would pass a text that was given. */
  function checkLength(control: HTMLInputElement | HTMLTextAreaElement) {
    const { minlength = 0, maxlength = Infinity } = limits;
    const { length } = String(value);
    let fault = '';
    if (length > maxlength) fault = labels.tooLong.replace('{count}', String(maxlength));
    if (length && length < minlength) fault = labels.tooShort.replace('{count}', String(minlength));
    control.setCustomValidity(fault);
  }

  /** The browser moves a slider when its bounds change, perhaps to another value than ours. */
  function holdSlider(slider: HTMLInputElement) {
    Object.assign(slider, { min: limits.min, max: limits.max, step: limits.step, value });
  }

  function choose(option: string, checked: boolean) {
    const all = [...new Set(options.map((item) => item.value))];
    if (type === 'radio') value = option;
    else value = all.filter((item) => (item === option ? checked : ticked.includes(item)));
  }
</script>

{#snippet caption()}
  {label}{#if limits.required}<span class="required" aria-hidden="true">*</span>{/if}
{/snippet}

<div class="field">
  {#if type === 'checkbox' && options.length === 0}
    <label class="choice">
      <input
        {...common}
        type="checkbox"
        bind:checked={() => value === true, (on) => (value = on)}
      />
      <span>{@render caption()}</span>
    </label>
  {:else if type === 'checkbox' || type === 'radio'}
    <fieldset {...described}>
      <legend>{@render caption()}</legend>
      {#each options as option, at (at)}
        <label class="choice">
          <input
            {type}
            name={id}
            required={limits.required && (type === 'radio' || ticked.length === 0)}
            checked={ticked.includes(option.value)}
            onchange={(event) => choose(option.value, event.currentTarget.checked)}
          />
          {option.label}
        </label>
      {/each}
    </fieldset>
  {:else}
    <label class="caption" for={id}>{@render caption()}</label>
    <div class="control">
      {#if type === 'textarea'}
        <textarea {...common} rows="3" dir="auto" bind:value {@attach checkLength}></textarea>
      {:else if type === 'select'}
        <select {id} {...described} required={limits.required} bind:value>
          <option value="">{limits.placeholder}</option>
          {#each options as option, at (at)}
            <option value={option.value}>{option.label}</option>
          {/each}
        </select>
      {:else if type === 'number'}
        <input {...common} type="number" bind:value />
        <span class="scrub" title={labels.drag} aria-hidden="true" {@attach scrub}>↔</span>
      {:else if type === 'range'}
        <input {...common} type="range" bind:value {@attach holdSlider} />
        <span class="reading" aria-hidden="true">{value}</span>
      {:else}
        <input {...common} {type} dir="auto" bind:value {@attach checkLength} />
      {/if}
    </div>
  {/if}
  {#if help}<div class="help" id="{id}-help">{help}</div>{/if}
</div>

<style>
  .field {
    min-inline-size: 0;
    overflow-wrap: anywhere;
  }

  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.25rem;
    min-inline-size: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  .caption,
  legend {
    display: block;
    margin-block-end: 0.25rem;
    padding: 0;
    font-weight: 500;
  }

  .required {
    margin-inline-start: 0.2em;
    color: var(--_caution);
  }

  .choice,
  .control {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-block-size: 1.75rem;
  }

  input {
    margin: 0;
    accent-color: var(--_accent);
  }

  .choice input {
    flex: none;
    inline-size: 1rem;
    block-size: 1rem;
  }

  .control > :is(input, select, textarea) {
    flex: 1;
    min-inline-size: 0;
  }

  .control > :is(input:not([type='range']), select, textarea),
  .scrub {
    min-block-size: 2.25rem;
    padding: 0.375rem 0.625rem;
    border: 1px solid color-mix(in srgb, var(--_ink) 35%, transparent);
    border-radius: 0.375rem;
    background: Canvas;
    color: inherit;
    font: inherit;
  }

  /* Phones zoom in on a smaller text when it gets the focus. */
  @media (pointer: coarse) {
    .control {
      font-size: 1rem;
    }
  }

  .control.control > :user-invalid {
    border-color: var(--_caution);
  }

  textarea {
    resize: vertical;
  }

  .scrub {
    display: grid;
    place-items: center;
    inline-size: 2.5rem;
    border-color: transparent;
    background: var(--_surface);
    cursor: ew-resize;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }

  .reading {
    min-inline-size: 2.5rem;
    text-align: center;
  }

  .help {
    margin-block-start: 0.25rem;
    color: var(--_muted);
    font-size: 0.8125rem;
  }
</style>
