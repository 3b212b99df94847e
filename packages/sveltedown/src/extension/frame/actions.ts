/** What a button does. It has failed if it throws or gives `false`. */
export type Action = () => boolean | void | Promise<boolean | void>;

export interface Choice {
  label: string;
  action: Action;
}

export async function succeeds(action: Action): Promise<boolean> {
  try {
    return (await action()) !== false;
  } catch {
    return false;
  }
}
