import { flushSync, mount, unmount } from 'svelte';
import { Markdown, type MarkdownError } from 'sveltedown';
import { canonical, type Leniency } from '../conformance/canonical.ts';
import Live from '../conformance/Live.svelte';
import { optionsOf, type Mode } from '../conformance/modes.ts';

export interface Difference {
  where: string;
  got: string;
  expected: string;
}

/** Options under which any refusal or error is added to `errors`. */
function watched(mode: Mode, errors: MarkdownError[]) {
  return { ...optionsOf(mode), onerror: (error: MarkdownError) => errors.push(error) };
}

/** A new `<Markdown>` each time, so that no fault in patching the DOM can hide on both sides. */
function drawn(content: string, mode: Mode, errors: MarkdownError[], leniency?: Leniency): string {
  const target = document.body.appendChild(document.createElement('main'));
  const instance = mount(Markdown, { target, props: { ...watched(mode, errors), content } });
  flushSync();
  const result = canonical(target, leniency);
  unmount(instance);
  target.remove();
  return result;
}

function parse(html: string): HTMLElement {
  const holder = document.createElement('main');
  holder.innerHTML = html;
  return holder;
}

/** What the components must draw for some HTML: an aligned cell has a style beside `align`. */
function withCellStyles(root: HTMLElement): HTMLElement {
  for (const cell of root.querySelectorAll<HTMLElement>('th[align], td[align]')) {
    cell.style.textAlign = cell.getAttribute('align')!;
  }
  return root;
}

function reports(errors: MarkdownError[]): Difference[] {
  return errors
    .slice(0, 1)
    .map(({ message }) => ({ where: 'onerror', got: message, expected: '' }));
}

function live(mode: Mode, errors: MarkdownError[], streaming: boolean) {
  const target = document.body.appendChild(document.createElement('main'));
  const props = { options: watched(mode, errors), streaming };
  return { target, instance: mount(Live, { target, props }) };
}

/** The spec's task boxes have no name. Each of ours must have this one. */
function withTaskNames(tree: HTMLElement): HTMLElement {
  for (const box of tree.querySelectorAll('li input[type=checkbox][disabled]')) {
    box.setAttribute('aria-label', 'Task');
  }
  return tree;
}

const api = {
  /** Compares the DOM, and the output of `toHtml`, with the spec's HTML. */
  compare(markdown: string, mode: Mode, ours: string, spec: string): Difference[] {
    const leniency = { betweenBlocks: true, taskListClasses: mode.gfm };
    const errors: MarkdownError[] = [];
    // The spec ends every document with a line break, which we need not.
    const forms = [spec, spec.replace(/\n$/, '')];

    const expected = (html: string) => (mode.gfm ? withTaskNames(parse(html)) : parse(html));

    function differences(where: string, got: string, trees: HTMLElement[]): Difference[] {
      const right = trees.map((tree) => canonical(tree, leniency));
      return right.includes(got) ? [] : [{ where, got, expected: right[0] }];
    }
    const dom = drawn(markdown, mode, errors, leniency);
    return [
      ...differences('DOM', dom, forms.map(expected).map(withCellStyles)),
      ...differences('toHtml', canonical(parse(ours), leniency), forms.map(expected)),
      ...reports(errors),
    ];
  },

  /** Streams `chunks` with and without `streaming`, and gives the first difference. */
  stream(chunks: string[], mode: Mode): Difference[] {
    const errors: MarkdownError[] = [];
    const exact = live(mode, errors, false);
    const healed = live(mode, errors, true);
    let text = '';
    let expected = '';

    try {
      for (const chunk of chunks) {
        text += chunk;
        exact.instance.append(chunk);
        healed.instance.append(chunk);
        flushSync();
        expected = drawn(text, mode, errors);
        const got = canonical(exact.target);
        const where = `after ${text.length} characters, ending ${JSON.stringify(text.slice(-30))}`;
        if (got !== expected) return [{ where, got, expected }];
      }
      healed.instance.finish();
      flushSync();
      const got = canonical(healed.target);
      return got === expected ? reports(errors) : [{ where: 'after streaming', got, expected }];
    } finally {
      for (const { instance, target } of [exact, healed]) {
        unmount(instance);
        target.remove();
      }
    }
  },
};

export type Checker = typeof api;
export default api;
