/* Draws a page with its extensions' renderers, which it imports as each one's `compiled` says. */
import type { Element, Root } from 'hast';
import type { Extension } from 'sveltedown/core';
import { rendererName } from '../output/markup.js';
import type { ParentNode } from '../output/nodes.js';
import { toCode } from '../output/values.js';
import type { Folder, Renderer } from '../project/folder.js';
import { specifierFor } from '../project/paths.js';
import type { Source } from '../source.js';
import type { Piece } from '../syntax/piece.js';
import type { Document } from '../tree/document.js';
import { findFences, type Fence } from '../tree/fences.js';

type Compiled = NonNullable<Extension['compiled']>;

/** A renderer as the page reaches it: `extension[table][key]`. */
interface Use {
  owner: Compiled;
  table: 'components' | 'fences';
  key: string;
}

async function propsOf(fence: Fence, { prepareFence, buildOptions }: Compiled) {
  const arg = { ...fence, open: false };
  return { ...arg, ...(await prepareFence?.(arg, buildOptions as never)) };
}

/** The extensions' renderers in one page. Of two for a tag or a language, the later wins. */
export class ExtensionRenderers {
  /** The components folder, with the extensions' renderers for the tags that it has none for. */
  readonly folder: Folder;
  #byTag = new Map<string, Use>();
  #byLanguage = new Map<string, Use>();
  /** The fence renderers that the page uses, and their names in it. */
  #names = new Map<Use, string>();
  #pieces = new Map<Element, Piece>();

  constructor(extensions: readonly Extension[], folder: Folder) {
    const prose = new Map<string, Renderer>();
    for (const owner of extensions.flatMap((extension) => extension?.compiled ?? [])) {
      for (const key of owner.fences ?? []) {
        this.#byLanguage.set(key.toLowerCase(), { owner, table: 'fences', key });
      }
      for (const [key, { node }] of Object.entries(owner.components ?? {})) {
        if (folder.prose.has(key)) continue;
        this.#byTag.set(key, { owner, table: 'components', key });
        prose.set(key, { code: '', mayRead: (prop) => prop !== 'node' || node });
      }
    }
    this.folder = { ...folder, prose: new Map([...prose, ...folder.prose]) };
  }

  get drawsFences(): boolean {
    return this.#byLanguage.size > 0;
  }

  /** Does the work of build time, such as colouring, for each code block that has a renderer. */
  async prepareFences(tree: Root, document: Document): Promise<void> {
    if (!this.drawsFences) return;
    for (const { pre, fence, start } of findFences(tree, document)) {
      const use = this.#byLanguage.get(fence.lang.toLowerCase()) ?? this.#byLanguage.get('*');
      if (!use) continue;
      const props = await propsOf(fence, use.owner).catch((cause: Error) =>
        document.reader.source.fail(start, `${use.owner.name}(): ${cause.message}`, cause),
      );
      const name = this.#names.get(use) ?? `Sveltedown$Fence${this.#names.size}`;
      this.#names.set(use, name);
      const code = `<${name} {...${toCode(props)}} />`;
      // `plain`, as the words of a block's code are no names that the page uses.
      const flags = { generated: true, plain: true };
      this.#pieces.set(pre, {
        kind: 'component',
        role: 'whole',
        name,
        start,
        end: start,
        code,
        ...flags,
      });
    }
  }

  /** Puts the renderers in place of the code blocks that were prepared. */
  replaceFences(parent: ParentNode): void {
    if (this.#pieces.size === 0) return;
    parent.children = parent.children.map((node) => {
      if (node.type !== 'parent') return node;
      const piece = node.element && this.#pieces.get(node.element);
      if (piece) return { type: 'leaf', piece };
      this.replaceFences(node);
      return node;
    });
  }

  /** The statements that declare the renderers of the page's code blocks, and of these tags. */
  declare(tags: Iterable<string>, source: Source): string[] {
    const names = new Map(this.#names);
    for (const tag of tags) {
      if (this.#byTag.has(tag)) names.set(this.#byTag.get(tag)!, rendererName(tag));
    }
    const owners = [...new Set([...names.keys()].map(({ owner }) => owner))];
    const statements: string[] = [];

    const { extensionOptions } = this.folder;
    if (extensionOptions && owners.length > 0) {
      const specifier = toCode(specifierFor(extensionOptions, source.filename));
      statements.push(`import { options as sveltedown_options } from ${specifier}`);
    }
    owners.forEach(({ from, name, exportName = name, options = {} }, index) => {
      const given = extensionOptions
        ? `{ ...${toCode(options)}, ...sveltedown_options.${name} }`
        : toCode(options);
      statements.push(
        `import { ${exportName} as sveltedown_make${index} } from ${toCode(from)}`,
        `const sveltedown_extension${index} = sveltedown_make${index}(${given})`,
      );
    });
    for (const [{ owner, table, key }, name] of names) {
      const extension = `sveltedown_extension${owners.indexOf(owner)}`;
      statements.push(`const ${name} = ${extension}.${table}[${toCode(key)}]`);
    }
    return statements;
  }
}
