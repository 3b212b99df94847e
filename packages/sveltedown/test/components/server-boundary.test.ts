import { render } from 'svelte/server';
import { expect, test, vi } from 'vitest';
import Boundary from './Boundary.svelte';

test('Svelte alone does not catch on the server, so server-boundary.ts is still needed', () => {
  expect(() => render(Boundary).body).toThrow('broken');
});

test('with it a boundary catches, and the error is passed on', () => {
  const onerror = vi.fn();
  expect(render(Boundary, { props: { onerror } }).body).toContain('caught');
  expect(onerror.mock.calls).toEqual([[new Error('broken')]]);
});

test("the app's own boundaries keep the app's transformError", () => {
  const onerror = vi.fn();
  const transformError = vi.fn(() => ({ message: 'from the app' }));
  const { body } = render(Boundary, { props: { onerror, after: true }, transformError });
  expect(body).toContain('from the app');
  expect([onerror.mock.calls.length, transformError.mock.calls.length]).toEqual([1, 1]);
});
