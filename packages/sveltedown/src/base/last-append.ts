// An engine joins the parts of `text + chunk` when any of it is first read, which copies them all.
// So a `TextStream` says here what it added, and `<AppendOnly>` need not read the text to find out.

let lastAppend: [before: string, added: string, after: string] | undefined;

/** Joins the two, and remembers that until the updates of this task have run. */
export function append(before: string, added: string): string {
  const after = before + added;
  const own = (lastAppend = [before, added, after]);
  setTimeout(() => {
    if (lastAppend === own) lastAppend = undefined;
  });
  return after;
}

/** What `after` has at its end beyond `before`, if that is all that differs. */
export function addedTo(before: string, after: string): string | undefined {
  if (lastAppend?.[0] === before && lastAppend[2] === after) return lastAppend[1];
  if (after === before) return '';
  return after.slice(0, before.length) === before ? after.slice(before.length) : undefined;
}
