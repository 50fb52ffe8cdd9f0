import type pg from "pg";
import type { Converted } from "../../formats/forms/convert.ts";
import type { Definition } from "../../formats/forms/definition.ts";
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
      const [{ convertFormFile, NotAForm }, { readDocument }] = await Promise.all([
        import("../../formats/forms/convert.ts"),
        import("../../formats/files/document.ts"),
      ]);

      const asWritten = (): Converted => ({
        definition: readDocument(bytes, name, encoding).value as Definition,
        warnings: [],
      });
      const { definition, warnings } =
        exchange.parts.kind === "form"
          ? await convertFormFile(bytes, name, { code, encoding }).catch((error) => {
              // An upload page need not know beforehand which kind it was given.
              if (error instanceof NotAForm && ["groups", "rules"].some(error.document.has))
                return asWritten();
              throw error;
            })
          : asWritten();
      sendJson(exchange.response, 200, { definition, warnings });
    },
  });
}
