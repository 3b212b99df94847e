/** Asks the browser, since only it knows what `color-scheme`, a meta tag and the system add up to. */
function isDark(probe: HTMLElement): boolean {
  return getComputedStyle(probe).color === 'rgb(255, 255, 255)';
}

/** An attachment for an empty element, which tells whether it is in dark mode at each change. */
export function watchScheme(onscheme: (dark: boolean) => void) {
  return (probe: HTMLElement) => {
    probe.style.cssText =
      'color:light-dark(#000,#fff);forced-color-adjust:none;transition:none!important';
    const check = () => onscheme(isDark(probe));

    const observer = new MutationObserver(check);
    for (let node: Node | null = probe; node;) {
      node = node instanceof ShadowRoot ? node.host : node.parentNode;
      if (node instanceof Element) observer.observe(node, { attributes: true });
    }
    const system = matchMedia('(prefers-color-scheme: dark)');
    system.addEventListener('change', check);
    check();

    return () => {
      observer.disconnect();
      system.removeEventListener('change', check);
    };
  };
}
