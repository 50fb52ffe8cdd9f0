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
      const [{ convertForm }, { readDocument }] = await Promise.all([
        import("../../cli/forms/convert.ts"),
        import("../../cli/files/document.ts"),
      ]);

      // An upload page need not know beforehand which kind it was given.
      const { value } = readDocument(bytes, name, encoding);
      const isNoForm = ["groups", "rules"].some((key) => Object.hasOwn(Object(value), key));
      const isForm = Object.hasOwn(Object(value), "fields") || !isNoForm;
      const { definition, warnings } =
        exchange.parts.kind === "form" && isForm
          ? convertForm(bytes, name, { code, encoding })
          : { definition: value, warnings: [] };
      sendJson(exchange.response, 200, { definition, warnings });
    },
  });
}
