import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import type { Logger } from "pino";
import { loggable } from "../errors.ts";

const RETRY_MS = 1000;
const HEARTBEAT_MS = 15_000;

export interface Listener {
  /** Calls `wake` for each signal on the topic, and after a gap in which one may have been lost. */
  on(topic: string, wake: () => void): Disposable;
  stop(): Promise<void>;
}

/** One connection that listens for all of this gateway's subscribers, and comes back when lost. */
export async function startListener(connectionString: string, logger: Logger): Promise<Listener> {
  const topics = new EventEmitter().setMaxListeners(0);
  const stopping = new AbortController();
  const firstTry = Promise.withResolvers<void>();
  let isOutageLogged = false;

  async function listenUntilLost(client: pg.Client): Promise<void> {
    const lost = new AbortController();
    client.on("error", (error) => lost.abort(error));
    client.on("notification", ({ payload }) => topics.emit(`topic ${payload}`));
    await client.connect();
    await client.query("listen hosthome_live");
    isOutageLogged = false;
    firstTry.resolve();
    for (const name of topics.eventNames()) topics.emit(name);

    // A connection that died without a word shows only when it is used.
    const signal = AbortSignal.any([lost.signal, stopping.signal]);
    for (;;) await client.query(await sleep(HEARTBEAT_MS, "select 1", { signal }));
  }

  async function run(): Promise<void> {
    const { signal } = stopping;
    while (!signal.aborted) {
      const client = new pg.Client({
        connectionString,
        application_name: "hosthome listener",
        connectionTimeoutMillis: 5000,
        query_timeout: 5000,
      });
      await listenUntilLost(client).catch((error) => {
        if (signal.aborted || isOutageLogged) return;
        isOutageLogged = true;
        logger.warn(loggable(error.cause ?? error), "Live updates wait for the database");
      });
      firstTry.resolve();
      await client.end();
      await sleep(RETRY_MS, null, { signal }).catch(() => {});
    }
  }

  const running = run();
  await firstTry.promise;
  return {
    on(topic, wake) {
      topics.on(`topic ${topic}`, wake);
      return { [Symbol.dispose]: () => void topics.off(`topic ${topic}`, wake) };
    },
    stop() {
      stopping.abort();
      return running;
    },
  };
}
