/* One live region for the whole page, as a screen reader has to watch each that there is. */

/** Milliseconds. A screen reader misses a text that comes along with its region. */
const delay = 150;
const lifetime = 5000;

let region: HTMLElement | undefined;
let timer: ReturnType<typeof setTimeout>;

function createRegion(): HTMLElement {
  const element = document.createElement('div');
  element.className = 'sveltedown-announcer';
  element.setAttribute('role', 'status');
  element.style.cssText =
    'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  return element;
}

/** Has a screen reader say `text` once it is idle. `source` is the element that the text is about. */
export function announce(text: string, source = document.activeElement): void {
  const element = (region ??= createRegion());
  // All that is outside a modal dialog is silent.
  const host = source?.closest('dialog[open], [aria-modal="true"]') ?? document.body;
  // Emptied first, so that the same text is said again.
  element.textContent = '';
  if (element.parentNode !== host) host.append(element);

  clearTimeout(timer);
  timer = setTimeout(() => {
    element.textContent = text;
    timer = setTimeout(() => (element.textContent = ''), lifetime);
  }, delay);
}
