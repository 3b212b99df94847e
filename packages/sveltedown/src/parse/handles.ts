// The two ends of a token that becomes a node.

import type { Nodes } from 'mdast';
import type { Handle } from 'mdast-util-from-markdown';

export const open = (create: () => Nodes): Handle =>
  function (token) {
    this.enter(create(), token);
  };

export const close: Handle = function (token) {
  this.exit(token);
};
