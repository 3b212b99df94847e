import type { Options } from 'sveltedown';
import { toHast, toHtml, toText } from 'sveltedown/core';
import { inspect } from 'unist-util-inspect';

export type Stage = 'HTML' | 'Text' | 'mdast' | 'hast';

const describe = (tree: unknown) => inspect(tree, { color: false, showPositions: false });

/** Leaves out the elements that a node is to become. One formula has hundreds, which hast shows. */
function withoutHast(tree: unknown): unknown {
  const keep = (key: string, value: unknown) => (key === 'hChildren' ? undefined : value);
  return JSON.parse(JSON.stringify(tree, keep));
}

/** The text at one stage of the pipeline: mdast after the remark plugins, the others at its end. */
export async function inspectStage(stage: Stage, text: string, options: Options): Promise<string> {
  if (stage === 'HTML') return toHtml(text, options);
  if (stage === 'Text') return toText(text, options);
  if (stage === 'hast') return describe(await toHast(text, options));

  let mdast = '';
  const capture = () => (tree: unknown) => void (mdast = describe(withoutHast(tree)));
  await toHast(text, { ...options, remarkPlugins: [...(options.remarkPlugins ?? []), capture] });
  return mdast;
}
