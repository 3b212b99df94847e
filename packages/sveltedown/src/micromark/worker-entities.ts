// The order of these two imports is the point: see the first.
import { takeDocumentBack } from './worker-document.js';
import { decodeNamedCharacterReference } from 'decode-named-character-reference';

// A use, so that no bundler puts off loading that module until micromark asks for it.
decodeNamedCharacterReference('amp');

/** In a Web Worker, a parse has to wait for this. */
export const entitiesLoading = takeDocumentBack() ? import('./worker-names.js') : undefined;
