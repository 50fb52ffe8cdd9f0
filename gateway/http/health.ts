import type pg from "pg";
import { sendJson, type Handler } from "./respond.ts";

/** A database that has gone silent must fail the probe too. */
const PROBE = {
  text: `select obj_description(to_regnamespace('graphile_migrate'), 'pg_namespace') is not null
    and to_regprocedure('app_public.current_person()') is not null as has_api`,
  query_timeout: 5000,
};

export const healthz: Handler = (_request, response) => sendJson(response, 200, { status: "ok" });

export function makeReadyz(pool: pg.Pool): Handler {
  return async (_request, response) => {
    try {
      if ((await pool.query(PROBE)).rows[0].has_api) sendJson(response, 200, { status: "ok" });
      else sendJson(response, 503, { status: 'The database has no API. Run "hosthome migrate".' });
    } catch {
      sendJson(response, 503, { status: "The database cannot be reached." });
    }
  };
}
