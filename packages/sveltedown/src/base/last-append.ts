// An engine joins the parts of `text + chunk` when any of it is first read, which copies them all.
// So a `TextStream` says here what it added, and `<AppendOnly>` need not read the text to find out.

export let lastAppend: [before: string, added: string, after: string] | undefined;

/** Joins the two, and remembers that until the updates of this task have run. */
export function append(before: string, added: string): string {
  const after = before + added;
  const own = (lastAppend = [before, added, after]);
  setTimeout(() => {
    if (lastAppend === own) lastAppend = undefined;
  });
  return after;
}
