import { SvelteMap } from 'svelte/reactivity';
import type { Field, Value } from './field.js';
import type { FormValues } from './options.js';
import type { Step } from './spec.js';

/** An answer belongs to a question, so a field that asks something else starts afresh. */
export const questionOf = ({ type, name, label, options }: Field) =>
  JSON.stringify([type, name, label, options.length > 0]);

/** What is left of an answer that the field's control can show, now that its data may have changed. */
function shownPart({ type, options, limits, initial }: Field, value: Value): Value {
  const isOffered = (chosen: Value) => options.some((option) => option.value === chosen);
  if (Array.isArray(value)) return value.filter(isOffered);
  if (type === 'select' || type === 'radio') return isOffered(value) ? value : '';
  if (type !== 'range') return value;
  const [number, min, max] = [value, limits.min, limits.max].map(Number);
  const steps = limits.step === 'any' ? 0 : (number - min) / Number(limits.step);
  const fits = number >= min && number <= max && Math.abs(steps - Math.round(steps)) < 1e-6;
  return fits ? value : initial;
}

/** What the reader has done with a form: the values, the step, and the sending. */
export class Answers {
  #steps: () => Step[];
  #entered = new SvelteMap<string, { value: Value; over: string }>();
  /** Each step that the reader has left by Next, as it was then. */
  #passed = $state.raw<string[]>([]);
  #delivery = $state.raw<{
    status: 'sending' | 'sent' | 'sendFailed';
    questions: string;
    values: string;
  }>();

  #fields = $derived.by(() => this.#steps().flatMap((step) => step.fields));
  #questions = $derived(this.#fields.map(questionOf).join());

  /** The step in view: the first that the reader has not passed as it now is. */
  readonly at = $derived.by(() => {
    const steps = this.#steps().slice(0, -1);
    const unseen = steps.findIndex((step, at) => this.#passed[at] !== this.#stateOf(step));
    return unseen < 0 ? steps.length : unseen;
  });

  /** It never speaks of other questions, and says "sent" only of the values that are shown. */
  readonly status = $derived.by(() => {
    if (this.#delivery?.questions !== this.#questions) return undefined;
    const { status, values } = this.#delivery;
    return status === 'sent' && values !== JSON.stringify(this.#values()) ? undefined : status;
  });

  constructor(steps: () => Step[]) {
    this.#steps = steps;
  }

  get(field: Field): Value {
    const entry = this.#entered.get(questionOf(field));
    // A new `value` from the app takes the place of what was entered over the old one.
    if (entry?.over !== JSON.stringify(field.initial)) return field.initial;
    return shownPart(field, entry.value);
  }

  set(field: Field, value: Value): void {
    this.#entered.set(questionOf(field), { value, over: JSON.stringify(field.initial) });
    if (this.status !== 'sending') this.#delivery = undefined;
  }

  go(step: number): void {
    this.#passed = this.#steps()
      .slice(0, step)
      .map((passed) => this.#stateOf(passed));
  }

  async send(deliver: (values: FormValues) => unknown): Promise<void> {
    const values = this.#values();
    const sending = { questions: this.#questions, values: JSON.stringify(values) };
    const started = { ...sending, status: 'sending' } as const;
    this.#delivery = started;
    let status: 'sent' | 'sendFailed' = 'sent';
    try {
      await deliver(structuredClone(values));
    } catch (error) {
      status = 'sendFailed';
      console.error(error);
    }
    if (this.#delivery === started) this.#delivery = { ...sending, status };
  }

  #values(): FormValues {
    return Object.fromEntries(this.#fields.map((field) => [field.name, this.get(field)]));
  }

  #stateOf({ fields }: Step): string {
    return JSON.stringify(fields.map((field) => [questionOf(field), this.get(field)]));
  }
}
