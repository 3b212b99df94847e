import type { Element, ElementContent, Parents, Root, RootContent, Text } from 'hast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';

/** Gives what to show in place of a text, or nothing to keep it. */
export type ProseReplacer = (text: Text, streamEnd?: number) => ElementContent[] | undefined;

const notProse =
  /^(a|button|code|kbd|pre|samp|math|mjx-container|svg|script|style|select|textarea|title)$/;
const formulaClass = /(?:^|[ ,])(?:sveltedown-math|katex|katex-error|math)(?:$|[ ,])/;

function holdsProse({ tagName, properties, data }: Element): boolean {
  if (notProse.test(tagName) || data?.literal) return false;
  return !properties?.className || !formulaClass.test(String(properties.className));
}

const replacersOf = new WeakMap<Processor, ProseReplacer[]>();

/** Runs one replacer. What is left of the text's end keeps the position, for `isArriving`. */
function replaceText(text: Text, replace: ProseReplacer, streamEnd?: number): ElementContent[] {
  const parts = replace(text, streamEnd);
  if (!parts) return [text];
  const last = parts.at(-1);
  if (last?.type === 'text') last.position = text.position;
  return parts.filter((part) => part.type !== 'text' || part.value !== '');
}

/**
 * Escapes hide where in the source a part of a text lies, so parts have no position. Nor may a whole
 * text, or the window of a long paragraph would differ from its end and could not be joined to it.
 */
function withoutPosition(node: ElementContent): ElementContent {
  if (node.type !== 'text' || !node.position) return node;
  const { position, ...text } = node;
  return text;
}

/** An extension takes a text's position to keep parsing from resuming there, which must still hold. */
function markUnplaced(parts: ElementContent[]): void {
  const index = parts.findLastIndex(({ type }) => type === 'text');
  const last = parts[index] as Text | undefined;
  if (last) parts[index] = { ...last, data: { ...last.data, unplaced: true } };
}

/** It does not recurse, since nothing has bounded the depth yet. */
function replaceAll(tree: Root, replacers: ProseReplacer[], streamEnd?: number): void {
  const waiting: Parents[] = [tree];
  for (let parent; (parent = waiting.pop());) {
    const children: RootContent[] = [];
    for (const child of parent.children) {
      if (child.type === 'element' && holdsProse(child)) waiting.push(child);
      if (child.type !== 'text' || !child.value.trim()) {
        children.push(child);
        continue;
      }
      let parts: ElementContent[] = [child];
      for (const replace of replacers) {
        parts = parts.flatMap((part) =>
          part.type === 'text' ? replaceText(part, replace, streamEnd) : part,
        );
      }
      if (!child.position) markUnplaced(parts);
      for (const part of parts) children.push(withoutPosition(part));
    }
    // A plugin's constant node may be frozen.
    Reflect.set(parent, 'children', children);
  }
}

/**
 * From a plugin, has `replace` called on each text outside code, formulas and links. That happens
 * after all plugins, so it makes no difference which of them parses HTML or sanitises.
 */
export function replaceInProse(processor: Processor, replace: ProseReplacer): void {
  const replacers = replacersOf.get(processor) ?? [];
  replacersOf.set(processor, replacers);
  const count = replacers.push(replace);
  // Each caller adds a step, so that one which is not `local` is seen to change the tree.
  processor.use(() => (tree, file: VFile) => {
    if (count === replacers.length) replaceAll(tree as Root, replacers, file.data.streamEnd);
  });
}

declare module 'hast' {
  interface ElementData {
    /** On a custom tag whose content is its body as it was typed. */
    literal?: boolean;
  }

  interface TextData {
    /** On a text that had no position even before `replaceInProse`. No parse resumes inside it. */
    unplaced?: boolean;
  }
}
