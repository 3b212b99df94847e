/** GitHub's kinds, each with the kinds of Obsidian and others that look like it. */
const relatives = {
  note: ['info', 'todo', 'abstract', 'summary', 'tldr', 'example', 'quote', 'cite'],
  tip: ['hint', 'success', 'check', 'done'],
  important: ['question', 'help', 'faq'],
  warning: ['attention'],
  caution: ['danger', 'error', 'failure', 'fail', 'missing', 'bug'],
};

export type Look = keyof typeof relatives;

export const looks = Object.keys(relatives) as Look[];

export const defaultKinds: Record<string, Look> = Object.fromEntries(
  looks.flatMap((look) => [look, ...relatives[look]].map((kind) => [kind, look])),
);

const abbreviations = new Map([
  ['tldr', 'TL;DR'],
  ['faq', 'FAQ'],
]);

export const defaultTitle = (kind: string): string =>
  abbreviations.get(kind) ?? kind[0].toUpperCase() + kind.slice(1).replaceAll('-', ' ');
