/** Counts what each key holds, and forgets a key that holds nothing. */
export class Turns {
  readonly #each: number;
  readonly #holders = new Map<string, { held: number; waiting: (() => void)[] }>();

  constructor(each: number) {
    this.#each = each;
  }

  /** False if the key already has all its turns. */
  tryTake(key: string): boolean {
    const holder = this.#holders.get(key) ?? { held: 0, waiting: [] };
    if (holder.held >= this.#each) return false;
    if (holder.held++ === 0) this.#holders.set(key, holder);
    return true;
  }

  /** Waits for a turn, in the order of asking. */
  async take(key: string): Promise<void> {
    if (this.tryTake(key)) return;
    await new Promise<void>((resolve) => this.#holders.get(key)!.waiting.push(resolve));
  }

  async run<T>(key: string, work: () => Promise<T>): Promise<T> {
    await this.take(key);
    return work().finally(() => this.giveBack(key));
  }

  giveBack(key: string): void {
    const holder = this.#holders.get(key)!;
    const next = holder.waiting.shift();
    if (next) next();
    else if (--holder.held === 0) this.#holders.delete(key);
  }
}
