// Guards against a runaway client, counted in this process and over all routes. Guessing secrets
// is counted in the database: see request/guesses.ts.
import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type pg from "pg";
import type { RequestContext } from "../context.ts";
import { asCaller } from "../database.ts";
import { Refusal } from "../errors.ts";
import { limits } from "../limits.ts";
import { Turns } from "../turns.ts";

export interface RateLimit {
  /** Counts one request of a caller, or refuses it. */
  charge(caller: string): void;
  /** Sets `context.caller` to the token's holder, if it has one, and charges the request. */
  admit(context: RequestContext, token: string | undefined): Promise<void>;
  /** Runs a request, unless its caller has too many under way. */
  run(caller: string, serve: () => void | Promise<void>): void | Promise<void>;
}

export class TooFast extends Refusal {
  readonly seconds: number;

  constructor(limit: string, seconds: number) {
    super("RATE_LIMITED", `${limit}. Try again in ${seconds} seconds.`);
    this.seconds = seconds;
  }
}

/** The pool is still shared out, though by token. */
export const noRateLimit: RateLimit = {
  charge() {},
  admit: async (context, token) => void (context.caller = token ?? context.address),
  run: (_caller, serve) => serve(),
};

export function makeRateLimit(pool: pg.Pool, perMinute: number): RateLimit {
  const windows = new LRUCache<string, { count: number }>({ max: 50_000, ttl: 60_000 });
  // Only for counting: who may do what is asked of the database each time.
  const holders = new LRUCache<string, Promise<string | null>>({ max: 50_000, ttl: 600_000 });
  const underWay = new Turns(limits.requestsAtOnce);

  function charge(caller: string): void {
    const window = windows.get(caller) ?? { count: 0 };
    if (window.count++ === 0) windows.set(caller, window);
    if (window.count <= perMinute) return;
    const seconds = Math.max(1, Math.ceil(windows.getRemainingTTL(caller) / 1000));
    throw new TooFast(`At most ${perMinute} requests a minute`, seconds);
  }

  async function run<T>(caller: string, work: () => T | Promise<T>): Promise<T> {
    if (!underWay.tryTake(caller)) {
      throw new TooFast(`At most ${limits.requestsAtOnce} requests at once`, 2);
    }
    try {
      return await work();
    } finally {
      underWay.giveBack(caller);
    }
  }

  function holderOf(token: string, address: string): Promise<string | null> {
    const key = hash("sha256", token, "base64");
    const known = holders.get(key);
    if (known) return known;
    // Anyone can make tokens up, so looking one up is charged to the address.
    charge(`tokens of ${address}`);
    const holder = run(address, () =>
      asCaller(pool, token, async (client) => {
        return (await client.query("select app_hidden.caller_id() as id")).rows[0].id;
      }),
    );
    holders.set(key, holder);
    const forget = (): boolean => holders.delete(key);
    holder.then((id) => id ?? forget(), forget);
    return holder;
  }

  return {
    charge,
    run,
    async admit(context, token) {
      context.caller = (token && (await holderOf(token, context.address))) || context.address;
      charge(context.caller);
    },
  };
}
