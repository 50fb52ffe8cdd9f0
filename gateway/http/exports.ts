// Each page has a short transaction of its own, so no connection waits on a client, and an export
// as a whole has no time limit.
import { pipeline } from "node:stream/promises";
import * as contentDisposition from "content-disposition";
import type pg from "pg";
import type { Logger } from "pino";
import type { Format, Query } from "../../cli/spreadsheets/export.ts";
import { safeNames } from "../../cli/spreadsheets/sheets.ts";
import { limits } from "../limits.ts";
import type { Handler } from "./respond.ts";
import { makeHandler } from "./transfer.ts";

const TYPES = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  zip: "application/zip",
};

/** Runs at most `count` pieces of work at once, and the rest in the order they came. */
function takingTurns(count: number): <T>(work: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let free = count;
  return async (work) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}

/** Serves `GET /exports/people.FORMAT` and `GET /exports/responses/CODE.FORMAT`. */
export function makeExportsHandler(pool: pg.Pool, logger: Logger): Promise<Handler> {
  const inTurn = takingTurns(limits.exportConnections);
  return makeHandler(pool, logger, {
    method: "GET",
    path: /^\/exports\/(?:people|responses\/(?<form>[^/]+))\.(?<format>csv|xlsx|zip)$/,
    parameters: ["repeat"],
    async serve({ response, parts, parameters, transaction }) {
      const query: Query = (text, values) =>
        inTurn(() => transaction(async (client) => (await client.query(text, values)).rows[0]));
      const format = parts.format as Format;
      const form = parts.form && decodeURIComponent(parts.form);
      // This commits, so the history has the export whatever becomes of it.
      const { layouts } = await query("select app_hidden.begin_export($1, $2, $3, $4) as layouts", [
        form ? "responses" : "people",
        format,
        form,
        parameters.get("repeat"),
      ]);
      const { exportFile } = await import("../../cli/spreadsheets/export.ts");
      response.writeHead(200, {
        "content-type": TYPES[format],
        "content-disposition": contentDisposition.create(`${safeNames(layouts)[0]}.${format}`),
        "x-content-type-options": "nosniff",
      });
      await pipeline(exportFile(layouts, format, query), response);
    },
  });
}
