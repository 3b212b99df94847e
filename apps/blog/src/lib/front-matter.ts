import * as v from 'valibot';

export const frontMatter = v.object({
  title: v.string(),
  summary: v.string(),
  date: v.pipe(v.string(), v.isoDate()),
  /** A file in src/posts/pictures. */
  cover: v.string(),
});

// This gives `metadata` its type wherever a post is imported.
declare module '@sveltedown/preprocess' {
  interface Metadata extends v.InferOutput<typeof frontMatter> {
    minutes: number;
  }
}
