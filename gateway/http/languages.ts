import * as contentDisposition from "content-disposition";
import type pg from "pg";
import { loadLanguage } from "../../formats/languages/load.ts";
import { languageCode, readPo, writePo } from "../../formats/languages/po.ts";
import { shippedTexts } from "../../formats/languages/shipped.ts";
import { sendJson, type Handler } from "./respond.ts";
import { makeHandler, readBody, requireRole } from "./transfer.ts";

const MAX_MEGABYTES = 5;

/** Serves `GET /languages/CODE.po`, and `POST /languages` with such a file as the body. */
export function makeLanguagesHandler(pool: pg.Pool, portalFolder?: string): Handler {
  return makeHandler(
    pool,
    {
      method: "GET",
      path: /^\/languages\/(?<code>[^/]+)\.po$/,
      parameters: [],
      async serve(exchange) {
        await requireRole(exchange, ["admin"]);
        const code = languageCode(decodeURIComponent(exchange.parts.code!));
        const { texts } = await exchange.query(
          "select app_hidden.language_texts($1, $2) as texts",
          [code, shippedTexts(portalFolder)],
        );
        const file = writePo({ code, ...texts });
        exchange.response.writeHead(200, {
          "content-type": "text/x-gettext-translation; charset=utf-8",
          "content-disposition": contentDisposition.create(`${code}.po`),
        });
        exchange.response.end(file);
      },
    },
    {
      method: "POST",
      path: /^\/languages$/,
      parameters: ["encoding"],
      async serve(exchange) {
        await requireRole(exchange, ["admin"]);
        const bytes = await readBody(exchange, MAX_MEGABYTES);
        const file = readPo(bytes, "The file", exchange.parameters.get("encoding") ?? undefined);
        const report = await loadLanguage(file, async (json) => {
          const sql = "select app_hidden.load_language($1, $2) as report";
          return (await exchange.query(sql, [json, shippedTexts(portalFolder)])).report;
        });
        sendJson(exchange.response, 200, report);
      },
    },
  );
}
