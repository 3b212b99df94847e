import type { Options } from 'sveltedown';
import { toHast, toHtml } from 'sveltedown/core';
import { inspect } from 'unist-util-inspect';

export type Stage = 'HTML' | 'mdast' | 'hast';

const describe = (tree: unknown) => inspect(tree, { color: false, showPositions: false });

/** The text at one stage of the pipeline: mdast after the remark plugins, the others at its end. */
export async function inspectStage(stage: Stage, text: string, options: Options): Promise<string> {
  if (stage === 'HTML') return toHtml(text, options);
  if (stage === 'hast') return describe(await toHast(text, options));

  let mdast = '';
  const capture = () => (tree: unknown) => void (mdast = describe(tree));
  await toHast(text, { ...options, remarkPlugins: [...(options.remarkPlugins ?? []), capture] });
  return mdast;
}
