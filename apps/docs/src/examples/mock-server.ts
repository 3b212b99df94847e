// Stands in for a model's server, since this site has none.
import { typedOut } from '#lib/site/typed-out.js';

const answer = `To make **pour-over coffee**:

1. Grind 15 g of beans, _medium-fine_.
2. Wet them with 45 g of water, and wait.
3. Pour the rest in slow circles.

| Cups | Beans | Water |
| ---: | ----: | ----: |
|    1 |  15 g | 250 g |
|    2 |  30 g | 500 g |
`;

const event = (data: object) => `data: ${JSON.stringify(data)}\n\n`;
const pieces = () => typedOut(answer, 90);

const routes: Record<string, () => AsyncGenerator<string>> = {
  '/api/answer': pieces,

  async *'/api/events'() {
    for await (const text of pieces()) yield event({ text });
    yield 'data: [DONE]\n\n';
  },

  // The AI SDK's UI message stream.
  async *'/api/chat'() {
    const id = 'text';
    yield event({ type: 'text-start', id });
    for await (const delta of pieces()) {
      yield event({ type: 'text-delta', id, delta });
    }
    yield event({ type: 'text-end', id });
    yield event({ type: 'finish' });
  },
};

export const fetch: typeof globalThis.fetch = async (path, init) => {
  const chunks = routes[String(path)]?.();
  if (!chunks) return new Response(null, { status: 404 });
  if (init?.method !== 'POST')
    return new Response(null, { status: 405 });

  const encoder = new TextEncoder();
  const body = new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      init.signal?.throwIfAborted();
      if (done) controller.close();
      else controller.enqueue(encoder.encode(value));
    },
  });
  return new Response(body);
};
