import type pg from "pg";
import { limits } from "../limits.ts";
import { sendJson, type Handler } from "./respond.ts";
import { makeHandler, readBody, requireRole } from "./transfer.ts";

/** Serves `POST /convert/KIND`: a file as the definition that publishing takes. Stores nothing. */
export function makeConvertHandler(pool: pg.Pool): Handler {
  return makeHandler(pool, {
    method: "POST",
    path: /^\/convert\/(?<kind>form|workflow|match-rules)$/,
    parameters: ["name", "code", "encoding"],
    async serve(exchange) {
      await requireRole(exchange, ["admin"]);
      // No larger than the request that would publish it.
      const bytes = await readBody(exchange, limits.requestBytes / 2 ** 20);
      const [name = "upload", code, encoding] = ["name", "code", "encoding"].map(
        (key) => exchange.parameters.get(key) || undefined,
      );
      const [{ convertDocument }, { readDocument }] = await Promise.all([
        import("../../formats/forms/convert.ts"),
        import("../../formats/files/document.ts"),
      ]);

      // An upload page need not know beforehand which kind it was given.
      const document = readDocument(bytes, name, encoding);
      const { has } = document;
      const isForm = ["sections", "fields"].some(has) || !["groups", "rules"].some(has);
      const { definition, warnings } =
        exchange.parts.kind === "form" && isForm
          ? convertDocument(document, name, code)
          : { definition: document.value, warnings: [] };
      sendJson(exchange.response, 200, { definition, warnings });
    },
  });
}
