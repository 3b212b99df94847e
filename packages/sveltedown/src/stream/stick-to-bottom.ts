/** A reader who scrolls down to within this many pixels of the end has reached it. */
const nearEnd = 32;
/** Milliseconds that a gesture gets to move the view, since following would cancel it. */
const gestureTime = 200;

/** Calls back before each paint in which the content of `element` may have changed its size. */
function observeContent(element: HTMLElement, onchange: () => void): () => void {
  const sizes = new ResizeObserver(onchange);
  for (const box of [element, ...element.children]) sizes.observe(box);

  // Content can also grow with no child's box growing: bare text, or overflow from a child.
  let frame = 0;
  const mutations = new MutationObserver((records) => {
    for (const { target, addedNodes, removedNodes } of records) {
      if (target !== element) continue;
      for (const node of removedNodes) if (node instanceof Element) sizes.unobserve(node);
      for (const node of addedNodes) if (node instanceof Element) sizes.observe(node);
    }
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      onchange();
    });
  });
  mutations.observe(element, { childList: true, characterData: true, subtree: true });

  return () => {
    sizes.disconnect();
    mutations.disconnect();
    cancelAnimationFrame(frame);
  };
}

/**
 * An attachment for a scroll container, or for `<svelte:body>` when the page scrolls. It keeps the
 * end in view until the reader scrolls up, and again once they are back at the end.
 */
export function stickToBottom(element: HTMLElement): () => void {
  // jsdom has no layout, and lacks what would observe it.
  if (typeof ResizeObserver === 'undefined') return () => {};
  const isPage = element === document.body || element === document.documentElement;
  const scroller = isPage ? (document.scrollingElement as HTMLElement) : element;
  const ownAnchor = scroller.style.overflowAnchor;
  let following = true;
  let lastTop = scroller.scrollTop;
  let lastEnd = 0;
  let gesture: ReturnType<typeof setTimeout> | undefined;
  let typedAt = -Infinity;

  function update() {
    const top = scroller.scrollTop;
    const end = scroller.scrollHeight - scroller.clientHeight;
    // A text box that measures itself resizes the container and back, which pushes the view up.
    const pushed = !gesture && performance.now() - typedAt < gestureTime;

    if (end - top <= 1) following = true;
    else if (top < lastTop && !pushed) following = false;
    // The reader aimed for the end as it was, and it may have moved on since.
    else if (top > lastTop && top >= Math.min(end, lastEnd) - nearEnd) following = true;

    // Scroll anchoring keeps a reader's place, but its moves would pass for the reader's own.
    const anchor = following ? 'none' : ownAnchor;
    if (scroller.style.overflowAnchor !== anchor) scroller.style.overflowAnchor = anchor;
    if (following && !gesture && top < end) scroller.scrollTo({ top: end, behavior: 'instant' });
    lastTop = scroller.scrollTop;
    lastEnd = end;
  }

  function yieldToGesture() {
    clearTimeout(gesture);
    gesture = setTimeout(() => {
      update();
      gesture = undefined;
      update();
    }, gestureTime);
  }

  function onkeydown({ key, shiftKey, target }: KeyboardEvent) {
    const typing = target instanceof Element && target.matches(':read-write');
    const goesUp = /^(ArrowUp|PageUp|Home)$/.test(key) || (key === ' ' && shiftKey);
    if (goesUp && !typing) yieldToGesture();
  }

  const listeners = new AbortController();
  const options = { passive: true, signal: listeners.signal };
  const view = isPage ? window : element;
  view.addEventListener('scroll', update, options);
  view.addEventListener('touchmove', yieldToGesture, options);
  view.addEventListener(
    'wheel',
    (event) => (event as WheelEvent).deltaY < 0 && yieldToGesture(),
    options,
  );
  window.addEventListener('resize', update, options);
  window.addEventListener('keydown', onkeydown, options);
  window.addEventListener('input', () => (typedAt = performance.now()), options);
  const stopObserving = observeContent(element, update);
  update();

  return () => {
    listeners.abort();
    stopObserving();
    clearTimeout(gesture);
    scroller.style.overflowAnchor = ownAnchor;
  };
}
