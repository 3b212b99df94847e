import * as fc from 'fast-check';
import { test } from 'vitest';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { expectSameTree, pipelineFor, runs } from './support.js';

test('lists that arrive a line or a block at a time equal a whole parse', () => {
  const pipeline = pipelineFor();
  const start = fc.constantFrom(
    '- ',
    '- ',
    '- ',
    '  - ',
    '1. ',
    '  ',
    '    ',
    '> - ',
    '- [x] ',
    '- > ',
  );
  const rest = fc.constantFrom(
    'some words that fill a part of the line',
    'an item of the list, with **bold** in it',
    '```',
    '',
  );
  const chunk = fc.tuple(start, rest, fc.constantFrom('\n', '\n\n', '\n\n', '\n\n\n'));
  const property = fc.property(fc.array(chunk, { minLength: 6, maxLength: 16 }), (chunks) => {
    const document = new IncrementalDocument(pipeline);
    let text = '';
    for (const parts of chunks) {
      text += parts.join('');
      expectSameTree(document.update(text).tree, renderDocument(pipeline, text).tree, text);
    }
  });
  fc.assert(property, runs(60));
});
