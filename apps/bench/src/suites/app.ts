import { readRecentAnswers } from '../harness/command.ts';
import type { Tab } from '../harness/lab.ts';
import { figure, formatCell, none, percentile, ratio, type Row } from '../harness/report.ts';
import { floor, ours, type Session, type Suite } from '../harness/session.ts';
import type { ChatPage } from '../pages/kit/chat.ts';
import { createChats, probe, type Message } from '../texts/chat.ts';
import { fastestPeer } from './peers.ts';

/** About a thousand chunks of 16 characters, so that some ten frames lie beyond the 99th percentile. */
const chatLength = 15_000;
const throttle = 4;
const frameMs = 1000 / 60;
const warmUpChunk = 128;
/** The share of the text's words, and of its formulas, that a renderer must show. */
const leastShown = 0.9;

/** Where each set-up differs from ours. */
const differences: Record<string, string> = {
  humanspeak: 'takes no unified plugins, so it has marked-emoji and a link component',
  'svelte-streamdown':
    'takes no unified plugins, so it has marked-emoji and its own external links. It takes the tag only as `<Think>`, and writes no MathML',
  'svelte-exmarkdown': 'repairs no unfinished markdown and filters no HTML',
  streamdown:
    'has its own external links, since more rehype plugins would switch `allowedTags` off',
  comark:
    'takes no unified plugins, so it has its own emoji plugin and a link component. It filters no HTML',
};

type Chats = ReturnType<typeof createChats>;
type Played = Awaited<ReturnType<ChatPage['play']>>;

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/** Throws unless the renderer did all the work, and did it while it was timed. */
function check({ shown, untimedChanges, reported }: Played, messages: Message[]): void {
  if (reported.length > 0) throw new Error(`The renderer reported: ${reported.join(', ')}.`);
  if (untimedChanges > 0) throw new Error(`The DOM changed ${untimedChanges} times untimed.`);

  for (const [at, { text, fences, formulas }] of messages.entries()) {
    const words = text.replace(/\\[a-z]+|\]\(.*?\)/gi, ' ').match(/\p{L}{4,}/gu) ?? [];
    const counts: [what: string, found: number, all: number, share: number][] = [
      ['words', words.filter((w) => shown[at].text.includes(w)).length, words.length, leastShown],
      ['coloured code blocks', shown[at].coloured, fences, 1],
      ['formulas', shown[at].formulas, formulas, leastShown],
      ['`<think>` tags', shown[at].thoughts, 1, 1],
    ];
    for (const [what, found, all, share] of counts) {
      if (found < share * all) throw new Error(`Message ${at + 1} has ${found} of ${all} ${what}.`);
    }
  }
}

/** Streams the chat once, in a page whose caches have not seen it. */
function play(session: Session, renderer: string, chats: Chats, drawn: boolean): Promise<Played> {
  const spell = ({ text }: { text: string }) =>
    renderer === 'svelte-streamdown' ? text.replace(/(?<=<\/?)think>/g, 'Think>') : text;

  return session.lab.withTab(`app/${renderer}`, async ({ page, devtools }: Tab<ChatPage>) => {
    await page.load(spell(probe), probe.expected);
    await page.play({ messages: chats.warmUp.map(spell), chunk: warmUpChunk, drawn });
    if (drawn) await devtools.send('Emulation.setCPUThrottlingRate', { rate: throttle });
    const { chunk } = session.choices;
    const played = await page.play({ messages: chats.timed.map(spell), chunk, drawn });
    check(played, chats.timed);
    return played;
  });
}

async function measure(session: Session, renderer: string, chats: Chats): Promise<Row> {
  const script = await play(session, renderer, chats, false);
  const { times, shown } = await play(session, renderer, chats, true);
  const late = times.filter((time) => time > frameMs);
  const total = (name: 'coloured' | 'formulas') => `${sum(shown.map((counts) => counts[name]))}`;
  return {
    'Script for a chunk': figure(sum(script.times) / script.times.length, 'ms'),
    'Median frame': percentile(times, 50),
    '99th-percentile frame': { ...percentile(times, 99), samples: times },
    'Longest frame': percentile(times, 100),
    'Frames over 16.7 ms': figure((100 * late.length) / times.length, '%'),
    Frames: `${times.length}`,
    'Coloured blocks': total('coloured'),
    Formulas: total('formulas'),
  };
}

/** Ours over the peer that is fastest in that column. */
function shareOfFastest(rows: Row[], column: string) {
  const cells: Row = Object.fromEntries(rows.map((row) => [row.Renderer, row[column]]));
  return ratio(cells[ours], cells[fastestPeer(cells) ?? none]);
}

export const app: Suite = async function* (session) {
  const { renderers, shapes, sizes, profile, chunk } = session.choices;
  if (shapes || sizes || profile) return;
  const chats = createChats(readRecentAnswers(session.folder), chatLength);
  const rows: Row[] = [];

  for (const Renderer of renderers.filter((name) => name !== floor)) {
    try {
      const row = await measure(session, Renderer, chats);
      console.error(`${Renderer}, app: ${formatCell(row['Script for a chunk'])}`);
      rows.push({ Renderer, ...row });
    } catch (error) {
      rows.push({ Renderer, 'Script for a chunk': session.fail(`${Renderer}, app`, error) });
    }
  }

  if (rows.length > 1) {
    const compared = [
      'Script for a chunk',
      'Median frame',
      '99th-percentile frame',
      'Longest frame',
    ];
    const shares = compared.map((column) => [column, shareOfFastest(rows, column)]);
    rows.push({ Renderer: 'Ours ÷ fastest peer', ...Object.fromEntries(shares) });
  }

  const { timed } = chats;
  const total = (count: (message: Message) => number) => sum(timed.map(count));
  const length = figure(total(({ text }) => text.length) / 1000, 'kB');
  yield {
    title: 'A chat app: highlighted code, math, `<think>` and two plugins',
    note: [
      `${timed.length} messages of real answers, ${formatCell(length)} with ${total(({ fences }) => fences)} code blocks and ${total(({ formulas }) => formulas)} formulas, grow by \`content += chunk\` in ${chunk}-character chunks. The plugins are remark-gemoji and rehype-external-links. Script time is a mean, at full speed. A frame is script, style, layout and paint under a ${throttle}× CPU throttle.\n`,
      ...renderers
        .filter((name) => name in differences)
        .map((name) => `- ${name} ${differences[name]}.`),
    ].join('\n'),
    rows,
  };
};
