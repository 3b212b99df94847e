import { checkLimit, Problem, quote } from '../shared/problem.js';
import { readField, type Field } from './field.js';
import { keysOf } from './keys.js';

export interface Step {
  title?: string;
  fields: Field[];
}

export interface FormSpec {
  title?: string;
  submit?: string;
  steps: Step[];
}

const maxFields = 100;

/** Checks a form's data, whether it came from a fence or from an app. */
export function readSpec(data: unknown): FormSpec {
  const { text, list } = keysOf(data, 'The form');
  const names = new Set<string>();

  function readFields(items: unknown[], owner: string): Field[] {
    if (items.length === 0) throw new Problem(`${owner} has no fields.`);
    return items.map((item) => {
      checkLimit(names.size + 1, maxFields, 'fields');
      const field = readField(item, names.size + 1);
      if (names.has(field.name)) throw new Problem(`Two fields are named ${quote(field.name)}.`);
      names.add(field.name);
      return field;
    });
  }

  const steps: Step[] = list('steps').map((item, at) => {
    const step = keysOf(item, `Step ${at + 1}`);
    return { title: step.text('title'), fields: readFields(step.list('fields'), `Step ${at + 1}`) };
  });
  if (steps.length === 0) steps.push({ fields: readFields(list('fields'), 'The form') });
  else if (list('fields').length > 0) throw new Problem('Give fields or steps, not both.');
  return { title: text('title'), submit: text('submit'), steps };
}
