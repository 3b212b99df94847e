import type { Options, ParserOptions } from 'prettier';
import { findEdits, type Edit } from './edits.js';
import { read, type Reading } from './read.js';

function apply(text: string, edits: Edit[]): string {
  let result = '';
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

/** Makes every edit that leaves the file's meaning as it is. */
async function formatOnce(reading: Reading, options: Options): Promise<Reading> {
  const { text, filename } = reading.source;
  const kept: Edit[] = [];
  let result = reading;

  async function attempt(edits: Edit[]): Promise<void> {
    if (edits.length === 0) return;
    const next = await read(apply(text, [...kept, ...edits]), filename).catch(() => undefined);
    if (next?.meaning === reading.meaning) {
      kept.push(...edits);
      result = next;
    } else if (edits.length > 1) {
      await attempt(edits.slice(0, edits.length >> 1));
      await attempt(edits.slice(edits.length >> 1));
    } else await attempt((await edits[0].parts?.()) ?? []);
  }

  await attempt(await findEdits(reading, options));
  return result;
}

/** What Prettier has worked out for this file, and would get wrong for a part of it. */
const ofWholeFile =
  /^(parser|filepath|range(Start|End)|cursorOffset|(insert|require|checkIgnore)Pragma|originalText|astFormat|printer|loc(Start|End))$/;

const maxRounds = 5;

/** Formats until nothing changes. A text that does not settle is left as it is. */
export async function formatFile(text: string, given: ParserOptions): Promise<string> {
  const entries = Object.entries(given).filter(([name]) => !ofWholeFile.test(name));
  const options: Options = { ...Object.fromEntries(entries), endOfLine: 'lf' };

  let reading = await read(text, given.filepath ?? 'file.md');
  for (let round = 0; round < maxRounds; round++) {
    const next = await formatOnce(reading, options);
    if (next.source.text === reading.source.text) return next.source.text;
    reading = next;
  }
  return text;
}
