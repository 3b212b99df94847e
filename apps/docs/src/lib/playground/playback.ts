/** The boolean props of `<AppendOnly>` that have a switch. */
export const streamProps = ['streaming', 'incomplete', 'caret', 'fade', 'smooth'] as const;

/** Chunks a second. */
export const speeds = [2, 10, 30, 100, 1000];
export const chunkSizes = [1, 4, 8, 16, 64, 256];

/** How the streaming playground replays a text. Links hold these names, so they never change. */
export const defaultPlayback = {
  speed: 30,
  chunkSize: 16,
  streaming: true,
  incomplete: false,
  caret: true,
  fade: false,
  smooth: false,
  tint: false,
};

export type Playback = typeof defaultPlayback;

/** Reads settings from a link or from storage. One that is missing or invalid gets its default. */
export function toPlayback(value: unknown): Playback {
  const given = Object(value);
  const playback = { ...defaultPlayback };
  if (speeds.includes(given.speed)) playback.speed = given.speed;
  if (chunkSizes.includes(given.chunkSize)) playback.chunkSize = given.chunkSize;
  for (const name of [...streamProps, 'tint'] as const) {
    if (typeof given[name] === 'boolean') playback[name] = given[name];
  }
  return playback;
}
