import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import * as inConfig from '../src/config.js';
import * as atRunTime from '../src/extensions.js';

test('a config file, which Node loads by itself, can import every extension', () => {
  const script = "console.log(Object.keys(await import('@sveltedown/widgets')).join())";
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  const names = execFileSync(process.execPath, ['--input-type=module', '-e', script], options);
  expect(names.trim().split(',')).toEqual(Object.keys(atRunTime).sort());
});

test.each(Object.keys(atRunTime))('%s() there has the same languages and checks', (name) => {
  const { compiled, ...plugins } = inConfig[name]();
  const { fences, ...rest } = atRunTime[name]();
  expect(compiled).toMatchObject({ name, fences: Object.keys(fences) });
  expect(plugins).toEqual(rest);
  expect(() => inConfig[name]({ label: 'a' })).toThrow(`${name}(): label is not an option`);
});
