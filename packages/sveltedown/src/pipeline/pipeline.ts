import type { Root, RootContent } from 'hast';
import type { Root as MdastRoot } from 'mdast';
import type { Processor } from 'unified';
import { VFile } from 'vfile';
import { MarkdownError, overLimit } from '../base/errors.js';
import { filterTree, maxElementDepth } from '../guard/filter.js';
import { createSinglePass } from '../parse/single-pass.js';
import { createParser, type Parse, type Syntax } from '../parse/slices.js';
import { documentStart, type Resume } from '../parse/window.js';
import { setDirections } from './direction.js';
import { restoreFenceInfo } from './fence-info.js';
import type { ForeignPlugins } from './foreign-plugins.js';
import { isLeadIn } from './handlers.js';
import { withIdPrefix } from './id-prefix.js';
import { createProcessor } from './processor.js';
import { runs, type Run } from './run.js';
import type { Settings } from './settings.js';

/** Text → mdast → hast, for one set of options. Every entry point goes through this. */
export class Pipeline {
  readonly settings: Settings;
  readonly parse: Parse;
  /** Whether it runs plugins, handlers or a filter that made no promise of being `local`. */
  readonly hasForeignCode: boolean;
  /** Whether some plugin might parse raw HTML, so that a tag can reach into later blocks. */
  readonly mayParseHtml: boolean;
  readonly hasGfm: boolean;
  readonly syntax: Syntax;
  /** Where a document starts, with what the extensions put before it. */
  readonly start: Resume;
  #processor: Processor<MdastRoot>;
  #foreign: ForeignPlugins;

  constructor(settings: Settings) {
    const { extensions, remarkRehypeOptions, allowElement, limits } = settings;
    const { processor, gfm, foreign } = createProcessor(settings);
    this.settings = settings;
    this.#processor = processor;
    this.#foreign = foreign;
    this.hasGfm = gfm !== undefined;
    this.syntax = {
      foreign: foreign.syntax !== undefined,
      markers: extensions.map((extension) => extension.markers ?? '').join(''),
      lineMarkers: extensions.map((extension) => extension.lineMarkers ?? '').join(''),
      lookahead: Math.max(0, ...extensions.map((extension) => extension.lookahead ?? 0)),
      containers: extensions.flatMap((extension) => extension.containers ?? []),
      literals: extensions.flatMap((extension) => extension.literals ?? []),
    };
    const primer = extensions.map((extension) => extension.opening ?? '').join('');
    this.start = { ...documentStart, primer };
    this.parse = createParser(createSinglePass(processor, gfm, limits), this.syntax);
    this.hasForeignCode =
      this.syntax.foreign ||
      foreign.transforms ||
      // Like such code, this looks at all of a block.
      settings.dir === 'script' ||
      Boolean(remarkRehypeOptions?.handlers ?? remarkRehypeOptions?.unknownHandler ?? allowElement);
    this.mayParseHtml = [settings, ...extensions].some((owner) => owner.rehypePlugins?.length);
  }

  /** Whether some plugin has been seen to be asynchronous. */
  get hasAsyncPlugin(): boolean {
    return this.#foreign.hasAsync;
  }

  /** The characters at which the inline syntax of unknown plugins starts. */
  get foreignMarkers(): string {
    const codes = this.#foreign.syntax?.flatMap(({ text }) => Object.keys(text ?? {})) ?? [];
    return String.fromCharCode(...codes.map(Number)).replace(/[^\p{P}\p{S}]/gu, '');
  }

  /** Whether an unknown plugin has a kind of block that starts with `char`. */
  hasForeignBlockAt(char: string): boolean {
    return Boolean(this.#foreign.syntax?.some(({ flow }) => flow?.[char.charCodeAt(0)]));
  }

  /** Runs the plugins, which may change `mdast`, and none of the steps after them. */
  runPlugins(mdast: MdastRoot, run: Run): Root {
    let outcome: { error?: Error | null; tree?: unknown } | undefined;
    this.#processor.run(mdast, createFile(run), (error, tree) => void (outcome = { error, tree }));
    if (!outcome) {
      throw new MarkdownError(
        'async-plugin',
        'A plugin is asynchronous. Use <MarkdownAsync>, <AppendOnly>, or toHast with <Hast>.',
      );
    }
    if (outcome.error) this.#fail(outcome.error, run);
    return outcome.tree as Root;
  }

  transform(mdast: MdastRoot, run: Run): Root {
    return this.#finish(this.runPlugins(mdast, run), run);
  }

  async transformAsync(mdast: MdastRoot, run: Run): Promise<Root> {
    const file = createFile(run);
    file.data.canWait = true;
    const running = this.#processor.run(mdast, file);
    const tree = await running.catch((error) => this.#fail(error, run));
    return this.#finish(tree as unknown as Root, run);
  }

  /** HTML can be so deep that its parser overflows the stack, before the guard sees the tree. */
  #fail(error: unknown, { openTags = 0 }: Run): never {
    const { nesting } = this.settings.limits;
    const isTooDeep =
      openTags > maxElementDepth(nesting) && /call stack|recursion/.test(String(error));
    throw isTooDeep ? overLimit('nesting', nesting) : error;
  }

  #finish(result: Root | RootContent, run: Run): Root {
    const { inline, dir, idPrefix } = this.settings;
    run.makers?.finish(result, run.text);
    let children: RootContent[] = result.type === 'root' ? result.children : [result];
    if (run.part?.inBody) children = children.filter((node) => !isLeadIn(node));
    if (inline) {
      children = children.flatMap((node) =>
        node.type === 'element' && node.tagName === 'p' ? node.children : [node],
      );
    }

    const tree = filterTree({ type: 'root', children }, this.settings, {
      firstIndex: run.part?.firstIndex,
      onRefused: (error) => run.faults.push({ error, offset: run.from }),
    });
    // These only add to the tree, and recurse, so they wait until its depth is bounded.
    restoreFenceInfo(tree, run);
    if (dir) setDirections(tree, dir === 'script' ? dir : 'auto');
    return idPrefix ? withIdPrefix(tree, idPrefix) : tree;
  }
}

function createFile(run: Run): VFile {
  const file = new VFile(run.text);
  if (run.streamEnd !== undefined) file.data.streamEnd = run.streamEnd;
  if (run.cutEnd !== undefined) file.data.cutEnd = run.cutEnd;
  runs.set(file, run);
  return file;
}
