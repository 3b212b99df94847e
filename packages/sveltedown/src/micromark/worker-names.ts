// Only a Web Worker fetches this table.
//
// As a lazy module that imports worker-document.ts, it also puts that one in a chunk of its own.
// Vite's dev server would otherwise run it after the chunk that holds micromark, which is too late.

import { characterEntities } from 'character-entities';
import { entities } from './worker-document.js';

Object.assign(entities, characterEntities);
