import type { Page } from 'playwright';
import { expect } from 'vitest';
import { hydrated } from './site.ts';

export const editor = (page: Page) => page.getByLabel('Source', { exact: true });
export const picker = (page: Page) => page.getByRole('combobox', { name: 'Text', exact: true });
export const result = (page: Page) => page.locator('main .sveltedown').first();
export const toggle = (page: Page, name: string) => page.getByRole('switch', { name, exact: true });
export const press = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).click();

export const expectText = (page: Page, text: string) =>
  expect.poll(() => editor(page).inputValue()).toBe(text);

export const openFile = (page: Page, content: string | Buffer, name = 'a.md') =>
  page.setInputFiles('[type="file"]', {
    name,
    mimeType: 'text/markdown',
    buffer: Buffer.from(content),
  });

export async function reload(page: Page) {
  await page.reload();
  await hydrated(page);
}
