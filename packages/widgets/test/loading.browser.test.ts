import { expect, test } from 'vitest';
import { samples } from './samples.js';
import { drawn } from './support.js';

test('a library is fetched when its fence appears, and not before', async () => {
  const fetched = [];
  const observer = new PerformanceObserver((list) => fetched.push(...list.getEntries()));
  observer.observe({ type: 'resource' });
  const has = (library) => fetched.some(({ name }) => name.includes(library));

  for (const [sample, library] of [
    ['tree', '@streamparser_json'],
    ['form', 'yaml'],
    ['gantt', 'd3-dsv'],
    ['bar', '@observablehq_plot'],
  ]) {
    expect(has(library), library).toBe(false);
    await drawn(samples[sample]);
    await expect.poll(() => has(library)).toBe(true);
  }
  observer.disconnect();
});
