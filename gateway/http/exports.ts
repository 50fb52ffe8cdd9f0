// Each page has a short transaction of its own, so no connection waits on a client, and an export
// as a whole has no time limit.
import { pipeline } from "node:stream/promises";
import * as contentDisposition from "content-disposition";
import type pg from "pg";
import type { Format, Query } from "../../formats/spreadsheets/export.ts";
import { safeNames } from "../../formats/spreadsheets/sheets.ts";
import { limits } from "../limits.ts";
import { Turns } from "../turns.ts";
import type { Handler } from "./respond.ts";
import { makeHandler, type Exchange } from "./transfer.ts";

export const SPREADSHEET_TYPES = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  zip: "application/zip",
};

/** Its files are made at once, so the log has the download before the first byte is sent. */
async function serveDownload({
  response,
  parts,
  parameters,
  transaction,
}: Exchange): Promise<void> {
  const [since, until] = [parameters.get("since"), parameters.get("until")];
  const { rows } = await transaction((client) =>
    client.query("select * from app_hidden.extension_files($1, $2, $3, $4)", [
      parts.name,
      since,
      until,
      parameters.getAll("option"),
    ]),
  );
  const { writeZip } = await import("../../formats/spreadsheets/zip.ts");
  response.writeHead(200, {
    "content-type": SPREADSHEET_TYPES.zip,
    "content-disposition": contentDisposition.create(`${parts.name}-${since}-${until}.zip`),
  });
  await pipeline(writeZip(rows.map(({ file_name, content }) => [file_name, [content]])), response);
}

/**
 * Serves `GET /exports/people.FORMAT`, `responses/CODE.FORMAT`, `extension/NAME/VIEW.FORMAT` and
 * `extension/NAME.zip`.
 */
export function makeExportsHandler(pool: pg.Pool): Handler {
  const turns = new Turns(limits.exportConnections);
  const download = {
    method: "GET",
    path: /^\/exports\/extension\/(?<name>\w+)\.zip$/,
    parameters: ["since", "until", "option"],
    serve: serveDownload,
  };
  return makeHandler(pool, download, {
    method: "GET",
    path: /^\/exports\/(?:people|responses\/(?<form>[^/]+)|extension\/(?<view>\w+\/\w+))\.(?<format>csv|xlsx|zip)$/,
    parameters: ["repeat"],
    async serve({ response, parts, parameters, query: queryNow }) {
      const query: Query = (text, values) => turns.run("exports", () => queryNow(text, values));
      const format = parts.format as Format;
      const form = parts.form && decodeURIComponent(parts.form);
      // This commits, so the history has the export whatever becomes of it.
      const { layouts } = await query("select app_hidden.begin_export($1, $2, $3, $4) as layouts", [
        parts.view ? "extension" : form ? "responses" : "people",
        format,
        parts.view ?? form,
        parameters.get("repeat"),
      ]);
      const { exportFile } = await import("../../formats/spreadsheets/export.ts");
      response.writeHead(200, {
        "content-type": SPREADSHEET_TYPES[format],
        "content-disposition": contentDisposition.create(`${safeNames(layouts)[0]}.${format}`),
      });
      await pipeline(exportFile(layouts, format, query), response);
    },
  });
}
