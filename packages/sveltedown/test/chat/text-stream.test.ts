import { once } from 'node:events';
import { createServer } from 'node:http';
import { render } from 'svelte/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { TextStream } from '../../src/index.js';
import Reading from './app/Reading.svelte';

const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 10 });

/** Starts a request to a loopback server, and gives both of its ends. */
async function connect(init, options) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const stream = new TextStream(fetch(`http://127.0.0.1:${server.address().port}`, init), options);
  const [, response] = await once(server, 'request');
  return { stream, response };
}

async function ended(stream) {
  await eventually(() => stream.streaming).toBe(false);
  return { text: stream.text, error: stream.error?.message };
}

async function* from(...chunks) {
  yield* chunks;
}

test('decodes a character that is split across chunks', async () => {
  const { stream, response } = await connect();
  const bytes = Buffer.from('\uFEFFa😀b');
  response.write(bytes.subarray(0, 6));
  await eventually(() => stream.text).toBe('a');
  expect(stream.streaming).toBe(true);
  response.end(bytes.subarray(6));
  expect(await ended(stream)).toEqual({ text: 'a😀b' });
});

test.for([
  ['windows-1252', Buffer.from('café', 'latin1')],
  ['"UTF-16LE"', Buffer.from('café', 'utf16le')],
  ['nonsense', Buffer.from('café')],
])('reads a response whose charset is %s', async ([charset, bytes]) => {
  const { stream, response } = await connect();
  response.writeHead(200, { 'content-type': `text/plain; charset=${charset}` }).end(bytes);
  expect(await ended(stream)).toEqual({ text: 'café' });
});

test('reports a failed status, and leaves its body to the app', async () => {
  const { stream, response } = await connect();
  response.writeHead(429).end('Slow down');
  const error = 'The server answered with status 429 Too Many Requests.';
  expect(await ended(stream)).toEqual({ text: '', error });
  expect(await stream.error.cause.text()).toBe('Slow down');
});

test('ends on a response with no body', async () => {
  const { stream, response } = await connect();
  response.writeHead(204).end();
  expect(await ended(stream)).toEqual({ text: '' });
});

test('keeps the text when the connection breaks', async () => {
  const { stream, response } = await connect();
  response.write('So far');
  await eventually(() => stream.text).toBe('So far');
  response.destroy();
  expect(await ended(stream)).toEqual({ text: 'So far', error: expect.any(String) });
});

test.for(['before', 'after'])('abort() %s the headers closes the connection', async (when) => {
  const { stream, response } = await connect();
  const closed = once(response, 'close');
  const text = when === 'after' ? 'So far' : '';
  if (text) response.write(text);
  await eventually(() => stream.text).toBe(text);

  const { abort } = stream;
  abort();
  expect(stream.streaming).toBe(false);
  response.write(' and more');
  await closed;
  expect(await ended(stream)).toEqual({ text });
});

test('is incomplete after abort() or an error, and not after its source has ended', async () => {
  const whole = new TextStream(from('a'));
  const broken = new TextStream(Promise.reject(new Error('offline')));
  const stopped = new TextStream(new ReadableStream());
  const signalled = new TextStream(Promise.reject(AbortSignal.abort().reason));
  const streams = [whole, broken, stopped, signalled];
  expect(stopped.incomplete).toBe(false);
  stopped.abort();
  await Promise.all(streams.map(ended));
  whole.abort();
  expect(streams.map((stream) => stream.incomplete)).toEqual([false, true, true, true]);
});

test("takes the app's own abort signal for no error", async () => {
  const controller = new AbortController();
  const { stream } = await connect({ signal: controller.signal });
  controller.abort();
  expect(await ended(stream)).toEqual({ text: '' });
});

const reasons = [
  ['reason'],
  [{ by: 'user' }],
  [null],
  [new Error('stop')],
  [new TypeError('stop')],
];

test.for(reasons.slice(0, 3))('a body that is aborted with %o is no error', async ([reason]) => {
  const controller = new AbortController();
  const { stream, response } = await connect({ signal: controller.signal });
  response.write('So far');
  await eventually(() => stream.text).toBe('So far');
  controller.abort(reason);
  expect(await ended(stream)).toEqual({ text: 'So far' });
});

test.for(reasons)('given the signal, an abort with %o is never an error', async ([reason]) => {
  for (const text of ['', 'So far']) {
    const controller = new AbortController();
    const { signal } = controller;
    const { stream, response } = await connect({ signal }, { signal });
    if (text) response.write(text);
    await eventually(() => stream.text).toBe(text);
    controller.abort(reason);
    await once(response, 'close');
    expect(await ended(stream)).toEqual({ text });
  }
});

test('a signal cancels any source, also when it was aborted before', async () => {
  const cancel = vi.fn();
  const stream = new TextStream(new ReadableStream({ cancel }), {
    signal: AbortSignal.abort('no'),
  });
  expect(await ended(stream)).toEqual({ text: '' });
  await eventually(() => cancel).toHaveBeenCalled();
});

test('a signal that times out is an error', async () => {
  const stream = new TextStream(new ReadableStream(), { signal: AbortSignal.timeout(1) });
  await ended(stream);
  expect(stream.error.name).toBe('TimeoutError');
});

test.for([
  ['a Response', () => new Response('ab')],
  ['a stream of text', () => ReadableStream.from(['a', '', 'b'])],
  ['an iterable of bytes', () => from(Uint8Array.of(97), Uint8Array.of(98).buffer)],
  [
    'UTF-16 with a byte order mark',
    () => from(Uint8Array.of(255), Uint8Array.of(254, 97, 0, 98, 0)),
  ],
  ['a promise of an iterable', async () => from('a', 'b')],
])('reads %s', async ([, source]) => {
  expect(await ended(new TextStream(source()))).toEqual({ text: 'ab' });
});

test('never shows half of a surrogate pair, and closes an iterable on abort', async () => {
  const gate = Promise.withResolvers();
  const closed = vi.fn();
  async function* source() {
    try {
      yield 'a\uD83D';
      await gate.promise;
      for (;;) yield await new Promise((resolve) => setTimeout(resolve, 5, '\uDE00\uD83D'));
    } finally {
      closed();
    }
  }
  const stream = new TextStream(source());
  await eventually(() => stream.text).toBe('a');
  gate.resolve();
  await eventually(() => stream.text).toMatch(/^a😀+$/u);
  stream.abort();
  await eventually(() => closed).toHaveBeenCalled();
});

test.for([
  [() => 'text', '', /takes a Response.*but got String/],
  [() => undefined, '', /but got Undefined/],
  [() => from('a', { delta: 'b' }), 'a', /a chunk was Object/],
  [() => Promise.reject('offline'), '', /^offline$/],
  [async (used = new Response('a')) => (await used.text(), used), '', /already been read/],
])('names the cause for a bad source (%#)', async ([source, text, error]) => {
  expect(await ended(new TextStream(source()))).toEqual({
    text,
    error: expect.stringMatching(error),
  });
});

test('reads nothing, and lets nothing go unhandled, while the server renders', async () => {
  const response = new Response('Hello');
  for (const source of [response, Promise.reject(new Error('No such URL'))]) {
    expect(render(Reading, { props: { source } }).body).toContain('<p aria-busy="true"></p>');
  }
  await new Promise(setImmediate);
  expect(await response.text()).toBe('Hello');
});
