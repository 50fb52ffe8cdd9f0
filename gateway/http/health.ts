import type pg from "pg";
import { sendJson, type Handler } from "./respond.ts";

/** A database that has gone silent must fail the probe too. */
const PROBE = { text: "select", query_timeout: 5000 };

export const healthz: Handler = (_request, response) => sendJson(response, 200, { status: "ok" });

export function makeReadyz(pool: pg.Pool): Handler {
  return async (_request, response) => {
    try {
      await pool.query(PROBE);
      sendJson(response, 200, { status: "ok" });
    } catch {
      sendJson(response, 503, { status: "The database cannot be reached." });
    }
  };
}
