import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Options } from 'sveltedown/core';

type PipelineOptions = Pick<
  Options,
  | 'remarkPlugins'
  | 'rehypePlugins'
  | 'remarkRehypeOptions'
  | 'extensions'
  | 'gfm'
  | 'breaks'
  | 'urlTransform'
>;

export interface MarkdownOptions extends PipelineOptions {
  /** Endings of the files to compile. Default: `['.md']`. */
  fileExtensions?: readonly string[];
  /** The components folder, from the working directory. Default: `'src/lib/markdown'`. */
  dir?: string;
  /**
   * The component that wraps each page, from the working directory; or several by name, for front
   * matter to choose from, with `default` for the pages that name none.
   */
  layout?: string | Readonly<Record<string, string>>;
  /** `false` reads files as plain markdown. Front matter can say otherwise. Default: `true`. */
  svelte?: boolean;
  /** Give headings GitHub's ids. Default: `true`. */
  headingIds?: Options['headingIds'];
  /**
   * Gives the pictures beside a file their size and modern formats. It needs the Vite plugin of
   * `@sveltejs/enhanced-img`. `sizes` is the attribute for those that have none. Default: `false`.
   */
  enhancedImages?: boolean | { sizes?: string };
  /**
   * The URL of the markdown file that a link names. Both paths are absolute. Where it gives
   * nothing, a `+page.md` gets the URL of its route.
   */
  resolveLink?: (file: string, from: string) => string | undefined;
  /**
   * Checks the front matter, and may add defaults and convert values. It is a Standard Schema, as
   * from Valibot or Zod, or a function that picks one by a file's absolute path.
   */
  schema?: StandardSchemaV1 | ((file: string) => StandardSchemaV1 | undefined);
  /** Takes each warning in place of the console. Throw to stop the build. */
  onwarn?: (warning: Warning) => void;
}

/** A likely mistake in a file that still builds. */
export interface Warning {
  code: 'missing-file' | 'file-name' | 'unresolved-link' | 'front-matter' | 'unknown-component';
  /** It starts with the file, the line and the column. */
  message: string;
  filename: string;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
}

/** A component's tag, as a plugin can read it. */
export interface ComponentTag {
  name: string;
  /** `whole` is a tag that closes itself. The content of a pair stands between its two nodes. */
  role: 'open' | 'close' | 'whole';
  /** Those that hold no expression. One without a value is `true`. */
  attributes: Record<string, string | true>;
}

/** A file's front matter. Add your own keys to this interface to have them checked. */
export interface Metadata {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- whatever the YAML holds
  [key: string]: any;
}

/** An entry of a file's `headings`. */
export interface Heading {
  /** 1 to 6. */
  depth: number;
  text: string;
  /** The heading's `id` attribute, or `''`. */
  id: string;
}
