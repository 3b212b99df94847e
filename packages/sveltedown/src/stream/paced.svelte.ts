import { motionAllowed } from '../base/motion.js';
import { nextFrame } from './next-frame.js';
import { Pacer } from './pacer.js';

interface Stream {
  content: unknown;
  streaming: boolean | undefined;
}

/** Follows a stream at an even pace while it is `smooth`. Call it while a component starts. */
export function paced(read: () => Stream & { smooth: boolean | undefined }): { current: Stream } {
  const pacer = new Pacer();
  let frames = $state(0);
  let before: Stream | undefined;

  const current = $derived.by((): Stream => {
    void frames;
    const { content, streaming, smooth } = read();
    const text = typeof content === 'string' ? content : '';
    const wasStreaming = before?.streaming;
    const isFinished = streaming === false && !wasStreaming;
    const isPaced = smooth && before && text && !isFinished && motionAllowed() && !document.hidden;

    if (isPaced) pacer.follow(text, !streaming && wasStreaming === true, performance.now());
    else pacer.jumpTo(text);
    // The stream has not ended for the reader until all of it shows.
    const isStillStreaming = pacer.isBehind && wasStreaming;
    before = { content: isPaced ? pacer.shown : content, streaming: isStillStreaming || streaming };
    return before;
  });

  $effect(() => {
    void current;
    if (pacer.isBehind) return nextFrame(() => frames++);
  });

  return {
    get current() {
      return current;
    },
  };
}
