// The nodes for footnotes and struck text. Their packages keep their writers in a bundle.

import type { FootnoteReference, Nodes } from 'mdast';
import type { Extension, Handle } from 'mdast-util-from-markdown';
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';

const open = (create: () => Nodes): Handle =>
  function (token) {
    this.enter(create(), token);
  };

const close: Handle = function (token) {
  this.exit(token);
};

const openLabel: Handle = function () {
  this.buffer();
};

const closeLabel: Handle = function (token) {
  const label = this.resume();
  const note = this.stack.at(-1) as FootnoteReference;
  note.identifier = normalizeIdentifier(this.sliceSerialize(token)).toLowerCase();
  note.label = label;
};

export const notesAndStrikes: Extension = {
  canContainEols: ['delete'],
  enter: {
    strikethrough: open(() => ({ type: 'delete', children: [] })),
    gfmFootnoteCall: open(() => ({ type: 'footnoteReference', identifier: '' })),
    gfmFootnoteCallString: openLabel,
    gfmFootnoteDefinition: open(() => ({
      type: 'footnoteDefinition',
      identifier: '',
      children: [],
    })),
    gfmFootnoteDefinitionLabelString: openLabel,
  },
  exit: {
    strikethrough: close,
    gfmFootnoteCall: close,
    gfmFootnoteCallString: closeLabel,
    gfmFootnoteDefinition: close,
    gfmFootnoteDefinitionLabelString: closeLabel,
  },
};
