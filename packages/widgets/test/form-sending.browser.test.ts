import { expect, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { show } from '../../sveltedown/test/support.svelte.js';
import { Form } from '../src/index.js';
import { fence } from './samples.js';
import { drawn } from './support.js';

const field = (label) => page.getByLabelText(label, { exact: false });
const button = (name) => page.getByRole('button', { name });
const status = () => document.querySelector('.status').textContent;
const step = () => document.querySelector('.step span').textContent;
const sent = (onsubmit) => onsubmit.mock.calls.map(([values]) => values);

/** A handler whose promise waits for `finish`. */
function slowHandler() {
  const { promise, resolve } = Promise.withResolvers();
  return { onsubmit: vi.fn(() => promise), finish: resolve };
}

test('a slider sends the value that it shows', async () => {
  const sliders = [
    ['step: 10, value: 25', 30],
    ['min: 5, max: 28, step: 10, value: 28', 25],
    ['max: 1, value: 0.35, step: 0.1', 0.4],
    ['max: 1, value: 0.5', 0.5],
    ['min: 200', 200],
    ['max: 500, value: 300', 300],
    ['min: -0.3, max: 0.3, step: 0.1, value: 0', 0],
  ];
  const onsubmit = vi.fn();
  const body = sliders.map(([keys], at) => `- { name: s${at}, type: range, ${keys} }`).join('\n');
  const view = await drawn(fence('form', body), { options: { onsubmit } });
  await button('Send').click();
  const expected = sliders.map(([, value]) => value);
  expect(view.all('input').map((input) => input.valueAsNumber)).toEqual(expected);
  expect(view.texts('.reading').map(Number)).toEqual(expected);
  expect(Object.values(sent(onsubmit)[0])).toEqual(expected);
});

const twoSteps = [{ fields: [{ name: 'city' }] }, { fields: [{ name: 'code', minlength: 4 }] }];

test('minlength holds after Back', async () => {
  const onsubmit = vi.fn();
  show(Form, { steps: twoSteps, onsubmit });
  await button('Next').click();
  await userEvent.type(field('code'), 'ab');
  await button('Back').click();
  await button('Next').click();
  await button('Send').click();
  expect(document.activeElement.validationMessage).toBe('Use at least 4 characters.');
  await userEvent.keyboard('cd{Enter}');
  expect(sent(onsubmit)).toEqual([{ city: '', code: 'abcd' }]);
});

test('a given text must have the right length too', async () => {
  const onsubmit = vi.fn();
  show(Form, { fields: [{ name: 'a', type: 'textarea', maxlength: 2, value: 'abc' }], onsubmit });
  await button('Send').click();
  expect(document.activeElement.validationMessage).toBe('Use at most 2 characters.');
  expect(onsubmit).not.toHaveBeenCalled();
});

test('a double click turns one step, and sends nothing', async () => {
  const onsubmit = vi.fn();
  show(Form, { steps: twoSteps, onsubmit });
  await button('Next').dblClick();
  expect([step(), sent(onsubmit)]).toEqual(['2 / 2', []]);
  await button('Send').dblClick();
  expect(onsubmit).toHaveBeenCalledOnce();
});

test('a double click on Next ticks nothing that comes under the pointer', async () => {
  const options = Array.from({ length: 150 }, (_, at) => `Option ${at}`);
  const steps = [twoSteps[0], { fields: [{ name: 'many', type: 'checkbox', options }] }];
  const { target } = show(Form, { steps });
  const clicked = vi.fn();
  target.querySelector('fieldset').addEventListener('click', clicked);
  await button('Next').dblClick();
  expect(clicked).not.toHaveBeenCalled();
});

test('shows that it is sending, and does not call an edit "Sent"', async () => {
  const { onsubmit, finish } = slowHandler();
  show(Form, { fields: [{ name: 'city', value: 'Oslo' }], onsubmit });
  await button('Send').click();
  expect(status()).toBe('Sending…');
  await field('city').fill('Rome');
  await userEvent.keyboard('{Enter}');
  finish();
  await expect.poll(status).toBe('');
  await button('Send').click();
  await expect.poll(status).toBe('Sent');
  expect(sent(onsubmit)).toEqual([{ city: 'Oslo' }, { city: 'Rome' }]);
});

test.each(['sent', 'sending'])('a fence that replaces a %s one starts afresh', async (state) => {
  const { onsubmit, finish } = slowHandler();
  const view = await drawn(fence('form', '- name: city'), { options: { onsubmit } });
  await field('city').fill('Oslo');
  await button('Send').click();
  if (state === 'sent') finish();
  view.set({ content: fence('form', '- { name: city, help: Where you go next }') });
  await view.ready();
  finish();
  await view.ready();
  expect([status(), view.one('input').value]).toEqual(['', '']);
  await button('Send').click();
  expect(sent(onsubmit)).toEqual([{ city: 'Oslo' }, { city: '' }]);
});

test('new data keeps the answers that still fit, and no others', async () => {
  const onsubmit = vi.fn();
  const fieldsWith = (options, max) => [
    { name: 'city' },
    { name: 'room', type: 'select', options },
    { name: 'meals', type: 'checkbox', options },
    { name: 'nights', type: 'range', max },
  ];
  const view = show(Form, { fields: fieldsWith(['One', 'Two'], 9), onsubmit });
  await field('city').fill('Oslo');
  await field('room').selectOptions('Two');
  for (const name of ['One', 'Two']) await page.getByRole('checkbox', { name }).click();
  field('nights').element().focus();
  await userEvent.keyboard('{End}');
  view.set({ fields: fieldsWith(['One', 'Three'], 5) });
  await button('Send').click();
  expect(sent(onsubmit)).toEqual([{ city: 'Oslo', room: '', meals: ['One'], nights: 0 }]);
  expect(['room', 'nights'].map((name) => field(name).element().value)).toEqual(['', '0']);

  view.set({ id: 'another' });
  expect([status(), field('city').element().value]).toEqual(['', '']);
});

test('returns to a step that has changed since it was passed', async () => {
  const onsubmit = vi.fn();
  const view = show(Form, { steps: twoSteps, onsubmit });
  await button('Next').click();
  view.set({ steps: [{ fields: [{ name: 'city', required: true }] }, twoSteps[1]] });
  await button('Send').click();
  expect([step(), sent(onsubmit)]).toEqual(['1 / 2', []]);

  await field('city').fill('Oslo');
  await button('Next').click();
  view.set({ steps: [{ fields: [{ name: 'news', type: 'checkbox', value: true }] }, twoSteps[1]] });
  expect(step()).toBe('1 / 2');
});

test('checks and sends a phone number, a URL and a time', async () => {
  const onsubmit = vi.fn();
  const body = `- { name: phone, type: tel, pattern: "[0-9+() -]+" }
- { name: site, type: url }
- { name: when, type: time, min: 9:00 }`;
  await drawn(fence('form', body), { options: { onsubmit } });
  const right = { phone: '+47 (0) 22-00', site: 'https://example.com', when: '09:30' };
  const wrong = { phone: 'call me', site: 'a site', when: '08:00' };
  for (const name in wrong) await field(name).fill(wrong[name]);
  for (const name in right) {
    await button('Send').click();
    expect(document.activeElement).toBe(field(name).element());
    await field(name).fill(right[name]);
  }
  await button('Send').click();
  expect(sent(onsubmit)).toEqual([right]);
});

test('names the fault in bad data', () => {
  const { target } = show(Form, { fields: [{ name: 'a', type: 'select' }] });
  expect(target.textContent.trim()).toBe('Field "a" has no options.');
});

test('the server sends the whole form, and it hydrates', async () => {
  const fields = [
    { name: 'city', value: 'Oslo' },
    { name: 'budget', type: 'range', max: 500, value: 300 },
  ];
  const over = document.createElement('div');
  over.innerHTML = await commands.renderOnServer('/src/form/Form.svelte', { fields });
  expect([...over.querySelectorAll('input')].map(({ value }) => value)).toEqual(['Oslo', '300']);
  const onsubmit = vi.fn();
  show(Form, { fields, onsubmit }, over);
  await button('Send').click();
  expect(sent(onsubmit)).toEqual([{ city: 'Oslo', budget: 300 }]);
});
