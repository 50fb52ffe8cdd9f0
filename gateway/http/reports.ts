import { pipeline } from "node:stream/promises";
import * as contentDisposition from "content-disposition";
import type pg from "pg";
import { SPREADSHEET_TYPES } from "./exports.ts";
import type { Handler } from "./respond.ts";
import { makeHandler } from "./transfer.ts";

/** Serves `GET /reports/NAME.FORMAT`. */
export function makeReportsHandler(pool: pg.Pool): Handler {
  return makeHandler(pool, {
    method: "GET",
    path: /^\/reports\/(?<name>\w+)\.(?<format>csv|xlsx)$/,
    parameters: ["since", "until", "groupBy", "timeZone", "options"],
    async serve({ response, parts, parameters, query }) {
      const format = parts.format as "csv" | "xlsx";
      const { file } = await query("select app_hidden.export_report($1, $2, $3) as file", [
        parts.name,
        format,
        Object.fromEntries(parameters),
      ]);
      const { reportFile } = await import("../../formats/spreadsheets/report.ts");
      response.writeHead(200, {
        "content-type": SPREADSHEET_TYPES[format],
        "content-disposition": contentDisposition.create(`${file.name}.${format}`),
      });
      await pipeline(reportFile(file.sheets, format), response);
    },
  });
}
