export interface Verdict {
  /** `expected` is a difference that `<AppendOnly>` documents; `fault` is one that it rules out. */
  kind: 'equal' | 'expected' | 'fault';
  label: string;
  reason: string;
}

interface Situation {
  equal: boolean;
  /** The value of the `streaming` prop now. */
  streaming: boolean;
  /** Whether `streaming` has just turned false, with no text since. */
  settled: boolean;
  smooth?: boolean;
  incomplete?: boolean;
  /** The label of a plugin that reads the whole document, if one is on. */
  wholeDocument?: string;
  /** Names of what the comparison leaves out. */
  uncompared: string[];
}

/** Words the result of a comparison. A difference is never called equal, whatever its cause. */
export function judge(situation: Situation): Verdict {
  const { equal, streaming, settled, smooth, incomplete, wholeDocument, uncompared } = situation;
  if (equal) {
    const caveat = uncompared.length > 0 ? ` Not compared: ${uncompared.join(', ')}.` : '';
    return { kind: 'equal', label: 'Equal', reason: `Both hold the same DOM.${caveat}` };
  }

  if (wholeDocument && !settled) {
    const reason = `${wholeDocument} reads the whole text, so it matches only once streaming has gone from on to off.`;
    return { kind: 'expected', label: 'Not equal', reason };
  }
  if (incomplete) {
    const reason = 'incomplete keeps the end of a cut-off text healed. Turn it off to compare.';
    return { kind: 'expected', label: 'Not equal', reason };
  }
  if (streaming) {
    const reason = 'streaming shows unfinished syntax early. Turn it off to compare every chunk.';
    return { kind: 'expected', label: 'Not equal', reason };
  }
  if (smooth) {
    const reason = 'smooth shows text a moment late. Turn it off to compare.';
    return { kind: 'expected', label: 'Not equal', reason };
  }
  return { kind: 'fault', label: 'Not equal', reason: 'They should be: this is a bug.' };
}
