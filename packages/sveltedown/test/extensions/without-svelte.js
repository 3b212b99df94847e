import { alerts } from 'sveltedown/alerts';
import { cjk } from 'sveltedown/cjk';
import { toHtml } from 'sveltedown/core';
import { addSyntax, codeOf, peekLine, take } from 'sveltedown/extension';
import { math } from 'sveltedown/math';
import { rawHtml } from 'sveltedown/raw-html';
import { repair } from 'sveltedown/repair';

function tokenize(effects, ok, nok) {
  return peekLine(effects, (line) => {
    if (line !== '%%%') return nok;
    effects.enter('pageBreak');
    return take(effects, line.length, (code) => {
      effects.exit('pageBreak');
      return ok(code);
    });
  });
}

function pageBreak(token) {
  this.enter({ type: 'thematicBreak', data: { hProperties: { className: ['page'] } } }, token);
  this.exit(token);
}

function remarkPageBreaks() {
  addSyntax(this, { flow: { [codeOf('%')]: { tokenize } } }, { exit: { pageBreak } });
}

const extensions = [
  alerts(),
  cjk(),
  math(),
  rawHtml(),
  repair(),
  { remarkPlugins: [remarkPageBreaks] },
];
const content = '> [!TIP]\n> $x$ は**「a」**です <kbd>b</kbd>\n\n%%%\n\n• c';
console.log(await toHtml(content, { extensions }));
