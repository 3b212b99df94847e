/** A command that drags the real mouse across an element, between two shares of its width. */
export async function drag({ page, iframe }, selector, from, to) {
  const { x, y, width, height } = await iframe.locator(selector).boundingBox();
  await page.mouse.move(x + width * from, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * to, y + height / 2, { steps: 4 });
  await page.mouse.up();
}

/** A command that moves the real mouse to a point, given in shares of an element's box. */
export async function pointAt({ page, iframe }, selector, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await iframe.locator(selector).boundingBox();
  await page.mouse.move(x + width * across, y + height * down, { steps: 2 });
}

export async function reduceMotion({ page }, reduce) {
  await page.emulateMedia({ reducedMotion: reduce ? 'reduce' : null });
}
