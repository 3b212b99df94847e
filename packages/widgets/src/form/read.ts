import { parseDocument } from 'yaml';
import { checkLimit, Problem, quote, shorten } from '../shared/problem.js';
import { keysOf, readField, type Field } from './field.js';

export interface FormSpec {
  title?: string;
  submit?: string;
  steps: { title?: string; fields: Field[] }[];
}

const maxFields = 100;

function parse(text: string): unknown {
  // In this schema every scalar is text, so `no`, `007` and `1.10` stay as they were written.
  const document = parseDocument(text, { schema: 'failsafe', logLevel: 'error' });
  const [error] = document.errors;
  if (error) {
    const cause = shorten(error.message.split(/ at line \d|\n/)[0], 100);
    throw new Problem(`Line ${error.linePos?.[0].line ?? 1} is not valid YAML: ${cause}.`);
  }
  try {
    return document.toJS({ maxAliasCount: 50 });
  } catch (thrown) {
    throw new Problem(`The YAML cannot be read: ${shorten((thrown as Error).message, 100)}.`);
  }
}

export function readForm(yaml: string): FormSpec {
  const root = parse(yaml) || {};
  const { text, list } = keysOf(Array.isArray(root) ? { fields: root } : root, 'The form');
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

  const steps: FormSpec['steps'] = list('steps').map((item, at) => {
    const step = keysOf(item, `Step ${at + 1}`);
    return { title: step.text('title'), fields: readFields(step.list('fields'), `Step ${at + 1}`) };
  });
  if (steps.length === 0) steps.push({ fields: readFields(list('fields'), 'The form') });
  else if (list('fields').length > 0) throw new Problem('Give fields or steps, not both.');
  return { title: text('title'), submit: text('submit'), steps };
}
