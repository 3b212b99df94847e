// A model wrote these answers for this page. They are `.txt`, so that no formatter rewrites them.
import type { Source } from 'sveltedown/citations';
import retry1 from './retry-1.txt?raw';
import retry2 from './retry-2.txt?raw';
import slow1 from './slow-1.txt?raw';
import slow2 from './slow-2.txt?raw';
import stop1 from './stop-1.txt?raw';
import stop2 from './stop-2.txt?raw';

/** Each question has several answers, so that Regenerate has another to give. */
export const recordings = new Map([
  ['Why does my chat slow down?', [slow1, slow2]],
  ['How do I retry a request?', [retry1, retry2]],
  ['What should Stop do?', [stop2, stop1]],
]);

export const questions = [...recordings.keys()];

export const noRecording = `I am only a recording, so I **cannot answer that**. Try one of these:

${questions.map((question) => `- ${question}`).join('\n')}
`;

export const sources: Source[] = [
  {
    title: 'AppendOnly',
    url: '/docs/append-only',
    excerpt:
      'What the streaming component promises, and how it shows unfinished syntax.',
  },
  {
    title: 'TextStream and stickToBottom',
    url: '/docs/text-stream',
    excerpt:
      'Read a response into reactive text, and keep its end in view.',
  },
  {
    title: 'Streaming recipes',
    url: '/docs/streaming',
    excerpt:
      'Feed an answer from fetch or the AI SDK, and keep a long transcript light.',
  },
];
