// Counts work with no clock: the blocks of code that run in packages, and the items that array
// methods move. V8 counts only in code that it compiles later, so import this first.

import { Session } from 'node:inspector';

const session = new Session();
session.connect();
session.post('Profiler.enable');
session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });

function takeBlocks() {
  let blocks = 0;
  session.post('Profiler.takePreciseCoverage', (_, { result }) => {
    const scripts = result.filter(({ url }) => /node_modules\/(micromark|mdast)/.test(url));
    for (const { ranges } of scripts.flatMap((script) => script.functions)) {
      for (const { count } of ranges) blocks += count;
    }
  });
  return blocks;
}

export function countWork(action) {
  const { splice, slice } = Array.prototype;
  let moved = 0;
  Array.prototype.splice = function (...parameters) {
    moved += this.length - parameters[0] + parameters.length;
    return splice.apply(this, parameters);
  };
  Array.prototype.slice = function (...parameters) {
    const copy = slice.apply(this, parameters);
    moved += copy.length;
    return copy;
  };
  takeBlocks();
  try {
    action();
  } finally {
    Object.assign(Array.prototype, { splice, slice });
  }
  return takeBlocks() + moved;
}
