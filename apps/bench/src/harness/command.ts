import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** A mistake in how a command was called. It is shown without a stack. */
export class UsageError extends Error {}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split('\n')[0];
}

/** Runs a command, which returns whether all went well. */
export async function runCommand(main: () => Promise<boolean>): Promise<void> {
  try {
    process.exitCode = (await main()) ? 0 : 1;
  } catch (error) {
    const badFlag = String((error as { code?: unknown }).code).startsWith('ERR_PARSE_ARGS');
    if (!badFlag && !(error instanceof UsageError)) throw error;
    console.error(messageOf(error));
    process.exitCode = 2;
  }
}

/** pnpm runs a script in its package, and keeps the folder the user was in as `INIT_CWD`. */
export function dataFolder(positionals: string[], command: string): string {
  if (positionals.length !== 1) {
    throw new UsageError(`Give one data folder, as in: pnpm ${command} path/to/data`);
  }
  return resolve(process.env.INIT_CWD ?? '.', positionals[0]);
}

/** Reads a JSON array, each of whose items must be `what`. */
export function readList<Item>(
  path: string,
  what: string,
  isItem: (item: Item) => boolean,
): Item[] {
  let list: unknown;
  try {
    list = JSON.parse(new TextDecoder().decode(readFileSync(path)));
  } catch (error) {
    throw new UsageError(`Cannot read ${path} as UTF-8 JSON: ${messageOf(error)}`);
  }
  if (!Array.isArray(list) || list.length === 0) {
    throw new UsageError(`${path} must hold an array with at least one item.`);
  }
  const bad = list.findIndex((item) => item === null || !isItem(item));
  if (bad >= 0) throw new UsageError(`Item ${bad + 1} of ${path} is not ${what}.`);
  return list;
}

export function readAnswers(folder: string): string[] {
  const path = resolve(folder, 'llm-answers.json');
  return readList<string>(path, 'a string', (item) => typeof item === 'string');
}

export function readRecentAnswers(folder: string): string[] {
  const path = resolve(folder, 'recent-answers.json');
  const isAnswer = (item: { text: string }) => typeof item.text === 'string';
  return readList(path, 'an object with a string `text`', isAnswer).map(({ text }) => text);
}
