import type { Nodes } from 'hast';

/** Whether a node ends where a stream does, or has only a line ending after it. */
export function isArriving({ position }: Pick<Nodes, 'position'>, streamEnd?: number): boolean {
  return streamEnd !== undefined && (position?.end.offset ?? -Infinity) + 1 >= streamEnd;
}
