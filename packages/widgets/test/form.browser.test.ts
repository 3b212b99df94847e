import { expect, onTestFinished, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { samples } from './samples.js';
import { drawn } from './support.js';

const field = (label) => page.getByLabelText(label, { exact: false });
const press = (name) => page.getByRole('button', { name }).click();

test('hands over typed values once the constraints hold', async () => {
  const onsubmit = vi.fn();
  const view = await drawn(samples.form, { options: { onsubmit } });
  await press('Send');
  expect(onsubmit).not.toHaveBeenCalled();

  await field('City').fill('Oslo');
  await field('From').fill('2025-05-17');
  await field('Room').selectOptions('Double');
  await page.getByRole('radio', { name: 'no' }).click();
  await field('Dinner').click();
  await field('Lunch').click();
  await field('Send me news').click();
  await press('Send');
  const values = { city: 'Oslo', nights: 2, budget: 300, from: '2025-05-17', room: 'Double' };
  const rest = { pets: 'no', meals: ['Lunch', 'Dinner'], notes: '', news: true };
  expect(onsubmit.mock.calls).toEqual([
    [
      { ...values, ...rest },
      { id: 'trip', title: 'Your trip' },
    ],
  ]);
  await expect.poll(() => view.texts('.status')).toEqual(['Sent']);
  await expect.poll(() => document.querySelector('[role=status]').textContent).toBe('Sent');

  view.one('form').requestSubmit();
  expect(onsubmit).toHaveBeenCalledOnce();
});

test('is inert until the fence closes', async () => {
  const onsubmit = vi.fn();
  const content = '```form\nfields:\n- name: a\n- na';
  const view = await drawn(content, { streaming: true, options: { onsubmit } });
  expect(view.one('form').inert).toBe(true);
  view.one('form').requestSubmit();
  expect(onsubmit).not.toHaveBeenCalled();
  view.set({ content: `${content}me: b\n\`\`\`\n` });
  await expect.poll(() => view.one('form').inert).toBe(false);
});

test('keeps typed text and the focus while the answer goes on, under equal options', async () => {
  const view = await drawn(samples.form, { streaming: true, options: { labels: { next: 'On' } } });
  await field('City').fill('Os');
  view.set({ content: `${samples.form}\nMore text`, options: { labels: { next: 'On' } } });
  view.set({ streaming: false });
  await view.ready();
  await userEvent.keyboard('lo');
  expect(view.one('input').value).toBe('Oslo');
});

test('a number moves by arrow keys and by dragging, within its bounds', async () => {
  const view = await drawn(samples.form);
  const input = view.one('[type=number]');
  input.focus();
  await userEvent.keyboard('{ArrowUp}');
  expect(input.value).toBe('3');
  await commands.drag('.scrub', 0.5, -5);
  expect(input.value).toBe('1');
  await commands.drag('.scrub', 0.1, 0.9);
  expect(Number(input.value)).toBeGreaterThan(3);
});

test('steps check their own fields and keep their values', async () => {
  const onsubmit = vi.fn();
  const view = await drawn(samples.steps, { options: { onsubmit } });
  await press('Next');
  expect(view.texts('.step')).toEqual(['Who 1 / 2']);
  await field('Name').fill('Ada');
  await press('Next');
  expect(document.activeElement.textContent).toContain('Where');
  await field('Postcode').fill('12');
  await press('Book');
  await press('Back');
  expect(view.one('input').value).toBe('Ada');
  await press('Next');
  await field('Postcode').fill('0150');
  await press('Book');
  expect(onsubmit.mock.calls.map(([values]) => values)).toEqual([{ name: 'Ada', zip: '0150' }]);
});

test('says when sending failed, and can send again', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const onsubmit = vi.fn().mockRejectedValueOnce(new Error('Offline'));
  const view = await drawn(samples.form, { options: { onsubmit } });
  await field('City').fill('Oslo');
  await press('Send');
  await expect.poll(() => view.texts('.status')).toEqual(['Could not send. Try again.']);
  await press('Send');
  await expect.poll(() => view.texts('.status')).toEqual(['Sent']);
});
