import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { asCaller } from "../database.ts";
import type { ErrorCatalogue } from "../errors.ts";
import type { Change, Feed } from "../schema/subscriptions.ts";
import type { Listener } from "./listener.ts";

/** A burst of signals becomes a few events. */
const PAUSE_MS = 200;
const RETRY_SECONDS = 2;
const LONGEST_WAIT_SECONDS = 3600;

export interface Sources {
  pool: pg.Pool;
  listener: Listener;
  catalogue: ErrorCatalogue;
}

/** The changes of one feed, until `signal` ends them or the database refuses the token. */
export async function* changesOf(
  { pool, listener, catalogue }: Sources,
  token: string | undefined,
  feed: Feed,
  signal: AbortSignal,
): AsyncGenerator<Change> {
  async function watch(): Promise<{ topic: string; seconds_left: number }> {
    const sql = "select * from app_hidden.watch($1)";
    return (await asCaller(pool, token, (client) => client.query(sql, [feed]))).rows[0];
  }

  const { topic, seconds_left } = await watch();
  let seconds = seconds_left;
  let hasChanged = false;
  let wake = (): void => {};
  signal.addEventListener("abort", () => wake());
  const subscription = listener.on(topic, () => {
    hasChanged = true;
    wake();
  });

  try {
    yield { initial: true };
    while (!signal.aborted) {
      if (!hasChanged) {
        const woken = Promise.withResolvers<void>();
        wake = woken.resolve;
        const timer = setTimeout(wake, Math.min(seconds, LONGEST_WAIT_SECONDS) * 1000);
        await woken.promise;
        clearTimeout(timer);
        if (signal.aborted) return;
      }
      // Cleared before the check, since a signal during the check may be the end of the sign-in.
      const isDue: boolean = hasChanged;
      hasChanged = false;
      try {
        seconds = (await watch()).seconds_left;
      } catch (error) {
        if (catalogue.has((error as pg.DatabaseError).code ?? "")) throw error;
        // The database is away. The subscriber keeps its place, and hears when it is back.
        hasChanged = true;
        await sleep(RETRY_SECONDS * 1000, null, { ref: false });
        continue;
      }
      if (isDue) yield { initial: false };
      await sleep(PAUSE_MS);
    }
  } finally {
    subscription[Symbol.dispose]();
  }
}
