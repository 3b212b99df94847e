const urls = import.meta.glob<string>('/src/posts/pictures/*', {
  import: 'default',
  eager: true,
});

/** The URL that a post's `cover` has on the built site. */
export function coverUrl(name: string): string {
  const url = urls[`/src/posts/pictures/${name}`];
  if (!url)
    throw new Error(`The cover src/posts/pictures/${name} does not exist.`);
  return url;
}
