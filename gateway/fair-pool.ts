import pg from "pg";
import { requestContext } from "./context.ts";
import { Turns } from "./turns.ts";

type Callback = Parameters<pg.Pool["connect"]>[0];

/** A pool of which one caller holds at most half. Their other work waits behind their own. */
export class FairPool extends pg.Pool {
  readonly #turns = new Turns(Math.max(1, Math.floor(this.options.max / 2)));

  override connect(): Promise<pg.PoolClient>;
  override connect(callback: Callback): void;
  override connect(callback?: Callback): Promise<pg.PoolClient> | void {
    // Only `pool.query` passes a callback, and it serves the gateway's own brief statements.
    // pg does not promise that, so test/structure/internals.test.ts checks it.
    if (callback) return super.connect(callback);
    const caller = requestContext.getStore()?.caller;
    return caller === undefined ? super.connect() : this.#connectInTurn(caller);
  }

  async #connectInTurn(caller: string): Promise<pg.PoolClient> {
    await this.#turns.take(caller);
    try {
      const client = await super.connect();
      const { release } = client;
      client.release = (error) => {
        release(error);
        this.#turns.giveBack(caller);
      };
      return client;
    } catch (error) {
      this.#turns.giveBack(caller);
      throw error;
    }
  }
}
