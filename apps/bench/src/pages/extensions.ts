import { drain, painted } from './kit/clock.ts';
import { alerts } from 'sveltedown/alerts';
import { cjk } from 'sveltedown/cjk';
import { code } from 'sveltedown/code';
import { controls } from 'sveltedown/controls';
import { math } from 'sveltedown/math';
import { mermaid } from 'sveltedown/mermaid';
import { rawHtml } from 'sveltedown/raw-html';
import { createDriver } from './kit/driver.ts';
import { streamWith } from './kit/ours.ts';

const extensions = [rawHtml(), math(), cjk(), alerts(), code(), mermaid(), controls()];

const setups = {
  code: streamWith({ extensions: [code()] }),
  all: streamWith({ extensions }),
};

/** The grammar loads on demand, and code that is still plain must not be timed. */
async function loadGrammar(): Promise<void> {
  const target = document.body.appendChild(document.createElement('main'));
  const view = await setups.code(target, '');
  view.append('```python\nreturn 1\n');
  const deadline = performance.now() + 60_000;
  while (!target.querySelector('code span[style]')) {
    if (performance.now() > deadline) throw new Error('The code was never highlighted.');
    await painted();
    await drain();
  }
  view.destroy();
  target.remove();
}

export default loadGrammar().then(() => createDriver(setups));
