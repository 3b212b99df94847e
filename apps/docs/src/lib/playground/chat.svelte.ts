import { readStored, writeStored } from './storage.js';

/** What the reader has typed and switched in the chat playground. It outlasts the page. */
export const chat = $state({ question: '', long: false });

let started = false;

/** Brings back what this tab had before a reload, and stores it from now on. */
export function rememberChat(): void {
  if (started) return;
  started = true;
  const { question, long } = Object(readStored('sessionStorage', 'chat'));
  if (typeof question === 'string') chat.question ||= question;
  chat.long ||= long === true;
  $effect.root(() => {
    $effect(() => void writeStored('sessionStorage', 'chat', chat));
  });
}
