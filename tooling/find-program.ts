import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of `commands` that is on the `PATH`, or else the first of `places` that exists. */
export function findProgram(commands: string[], places: string[] = []): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...places].find((path) => existsSync(path));
}
