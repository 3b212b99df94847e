/** A module that is fetched when it is first needed, and again if that failed. */
export class Download<Module> {
  module?: Module;
  /** Why the last try failed. */
  error?: string;
  /** The try that is under way. It never rejects. */
  running?: Promise<void>;
  #load: () => Promise<Module>;
  #onchange: () => void;

  constructor(load: () => Promise<Module>, onchange: () => void) {
    this.#load = load;
    this.#onchange = onchange;
  }

  start(): void {
    this.running ??= this.#run();
  }

  async #run(): Promise<void> {
    const hadFailed = this.error !== undefined;
    try {
      this.module = await this.#load();
    } catch (error) {
      this.error = String(error);
    }
    this.running = undefined;
    // Each change renders again, which tries again. So a second failure is no change.
    if (this.module || !hadFailed) this.#onchange();
  }
}
