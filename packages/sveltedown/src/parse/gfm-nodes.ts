// The nodes for footnotes, struck text and bare links. Their packages bring more into a bundle.

import type { FootnoteReference, Link } from 'mdast';
import type { Extension, Handle } from 'mdast-util-from-markdown';
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { close, open } from './handles.js';

const openLabel: Handle = function () {
  this.buffer();
};

const closeLabel: Handle = function (token) {
  const label = this.resume();
  const note = this.stack.at(-1) as FootnoteReference;
  note.identifier = normalizeIdentifier(this.sliceSerialize(token)).toLowerCase();
  note.label = label;
};

const openUrl: Handle = function (token) {
  this.config.enter.data.call(this, token);
};

const closeUrl = (scheme: string): Handle =>
  function (token) {
    this.config.exit.data.call(this, token);
    (this.stack.at(-1) as Link).url = scheme + this.sliceSerialize(token);
  };

export const gfmNodes: Extension = {
  canContainEols: ['delete'],
  enter: {
    literalAutolink: open(() => ({ type: 'link', title: null, url: '', children: [] })),
    literalAutolinkEmail: openUrl,
    literalAutolinkHttp: openUrl,
    literalAutolinkWww: openUrl,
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
    literalAutolink: close,
    literalAutolinkEmail: closeUrl('mailto:'),
    literalAutolinkHttp: closeUrl(''),
    literalAutolinkWww: closeUrl('http://'),
    strikethrough: close,
    gfmFootnoteCall: close,
    gfmFootnoteCallString: closeLabel,
    gfmFootnoteDefinition: close,
    gfmFootnoteDefinitionLabelString: closeLabel,
  },
};
