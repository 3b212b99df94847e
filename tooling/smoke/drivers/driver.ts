/** One tab of a browser, however it is driven. */
export interface Tab {
  goto(url: string): Promise<unknown>;
  /** Evaluates an expression in the page. */
  evaluate(expression: string): Promise<unknown>;
  close(): Promise<unknown>;
}

export interface Driver {
  name: string;
  /** What to install, if the browser is not on this machine. */
  missing?: string;
  open(): Promise<Tab>;
}
