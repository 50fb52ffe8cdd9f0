import { hash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type pg from "pg";
import type { Logger } from "pino";
import { loggable } from "../errors.ts";
import { runStatement } from "../statement.ts";

/** An API token never idles out, and a read-only one may not call `keep_alive`. */
const API_TOKEN_PREFIX = "hh_";

/**
 * A mutation restarts its session's idle clock by itself, but a read cannot write. This does it
 * for reads, once a minute for each token. Forgetting a token costs one call and nothing else.
 */
export function makeKeepAlive(pool: pg.Pool, logger: Logger): (token: string) => Promise<void> {
  const recent = new LRUCache<string, true>({ max: 50_000, ttl: 60_000 });

  return async (token) => {
    if (token.startsWith(API_TOKEN_PREFIX)) return;
    const key = hash("sha256", token, "base64");
    if (recent.has(key)) return;
    recent.set(key, true);
    try {
      await runStatement(pool, token, { text: "select app_public.keep_alive()" });
    } catch (error) {
      recent.delete(key);
      logger.warn(loggable(error), "Could not keep a session alive");
    }
  };
}
