import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type pg from "pg";
import type { Logger } from "pino";
import { loggable } from "../errors.ts";
import { runStatement } from "../statement.ts";

const isApiToken = (token: string): boolean => token.startsWith("hh_");

export type Touch = (token: string | undefined) => Promise<void>;

/** Runs a statement once a minute for each token. Forgetting a token costs one call and nothing else. */
function onceAMinute(
  pool: pg.Pool,
  logger: Logger,
  text: string,
  applies: (token: string) => boolean,
): Touch {
  const recent = new LRUCache<string, true>({ max: 50_000, ttl: 60_000 });

  return async (token) => {
    if (!token || !applies(token)) return;
    const key = hash("sha256", token, "base64");
    if (recent.has(key)) return;
    recent.set(key, true);
    try {
      await runStatement(pool, token, { text });
    } catch (error) {
      recent.delete(key);
      logger.warn(loggable(error), "Could not record that a token is in use");
    }
  };
}

/**
 * A mutation restarts its session's idle clock by itself, but a read cannot write. This does it for reads.
 * An API token never idles out, and a read-only one may not call `keep_alive`.
 */
export const makeKeepAlive = (pool: pg.Pool, logger: Logger): Touch =>
  onceAMinute(pool, logger, "select app_public.keep_alive()", (token) => !isApiToken(token));

export const makeRecordTokenUse = (pool: pg.Pool, logger: Logger): Touch =>
  onceAMinute(pool, logger, "select app_hidden.record_token_use()", isApiToken);
