// Parsing resumes in a paragraph only after a space, a line end or a letter that is not ASCII. An
// expression that can match none of these, and has no anchor, finds the same in a window as in the
// whole paragraph. Any other is treated as an app's plugin is.

const escape = String.raw`\\[wd]|\\[!-/:-@[-\x60{-~]`;
/** No `[`, which opens a class within a class under the `v` flag. */
const inClass = String.raw`${escape}|[!-Z^-~]`;
const characterClass = String.raw`\[(?!\^)(?:${inClass})*\]`;
/** Printable ASCII but for `$`, `.`, `[`, `\` and `^`. */
const plain = String.raw`[!-#%-\-/-Z\]_-~]`;
const wordOnly = new RegExp(String.raw`^(?:${escape}|\\[bB]|${characterClass}|${plain})*$`);

/** Whether an expression is sure to see nothing but printable ASCII, without spaces. */
export const staysInWord = (source: string): boolean => wordOnly.test(source);
