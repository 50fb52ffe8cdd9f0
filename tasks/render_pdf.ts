import type { Task } from "graphile-worker";
import type { Renderer } from "./pdf/renderer.ts";

/** Draws what `begin_KIND_pdf` describes. Storing it, with `finish_KIND_pdf`, sends the message. */
export function makeRenderPdf(kind: "response" | "agreement", renderer: Renderer): Task {
  return async (payload, { query }) => {
    const { id } = payload as { id: string };
    const { rows } = await query(`select app_private.begin_${kind}_pdf($1) as document`, [id]);
    if (!rows[0].document) return;
    const pdf = await renderer.render(rows[0].document);
    await query(`select app_private.finish_${kind}_pdf($1, $2)`, [id, pdf]);
  };
}
