import { expect, test } from 'vitest';
import { Pacer } from '../../src/stream/pacer.js';

/** What shows at each frame of 16 ms, as `bursts` of `[time, text]` arrive. The last ends the stream. */
function play(bursts, until) {
  const pacer = new Pacer();
  const frames = [];
  for (let now = 0; now <= until; now += 16) {
    const arrived = bursts.filter(([time]) => time <= now);
    const content = arrived.map(([, text]) => text).join('');
    pacer.follow(content, arrived.length === bursts.length, now);
    frames.push({ now, shown: pacer.shown, content });
  }
  return frames;
}

const evenBursts = (gap, size, count) =>
  Array.from({ length: count }, (_, index) => [index * gap, 'a'.repeat(size)]);

test.for([
  [100, 20],
  [250, 80],
  [350, 3000],
])('bursts every %i ms of %i characters move the text evenly in every frame', ([gap, size]) => {
  const frames = play(evenBursts(gap, size, 20), 15 * gap).filter(({ now }) => now > 1000);
  const steps = frames.slice(1).map(({ shown }, at) => shown.length - frames[at].shown.length);
  const mean = (16 * size) / gap;
  expect(Math.min(...steps)).toBeGreaterThanOrEqual(Math.floor(0.8 * mean));
  expect(Math.max(...steps)).toBeLessThanOrEqual(Math.ceil(1.2 * mean));
});

test('no text waits for half a second, and the end comes sooner', () => {
  const bursts = [
    [0, 'a'.repeat(5000)],
    [300, 'b'],
    [900, 'c'.repeat(40)],
    [1000, 'd'.repeat(900)],
  ];
  const frames = play(bursts, 1216);
  for (const [index, { shown }] of frames.entries()) {
    expect(shown.length).toBeGreaterThanOrEqual(frames[index - 26]?.content.length ?? 0);
  }
  expect(frames.at(-1).shown).toHaveLength(5941);
});

test('a grapheme shows whole, also when a burst ends inside it', () => {
  const text = 'e\u0301👩🏻‍💻🇳🇱한'.repeat(3);
  const whole = new Set([...new Intl.Segmenter().segment(text)].map(({ index }) => index));
  const frames = play(
    [
      [0, text.slice(0, 7)],
      [600, text.slice(7)],
      [2000, ''],
    ],
    2100,
  );
  const lengths = new Set(frames.map(({ shown }) => shown.length));
  expect([...lengths].filter((length) => !whole.has(length))).toEqual([text.length]);
  expect(lengths.size).toBeGreaterThan(10);
});

test('a change that is not an append shows at once', () => {
  const pacer = new Pacer();
  pacer.follow('One answer', false, 0);
  pacer.follow('Another', false, 16);
  expect([pacer.shown, pacer.isBehind]).toEqual(['Another', false]);
});
