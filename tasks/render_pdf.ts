import type { Task } from "graphile-worker";
import type { Renderer } from "./pdf/renderer.ts";

/** Draws what `begin_KIND_pdf` describes. Storing it, with `finish_KIND_pdf`, sends the message. */
export function makeRenderPdf(kind: "response" | "agreement", renderer: Renderer): Task {
  return async (payload, { query, logger }) => {
    const { id } = payload as { id: string };
    const { rows } = await query(`select app_private.begin_${kind}_pdf($1) as document`, [id]);
    if (!rows[0].document) return;
    const [look] = (await query("select * from app_private.pdf_look($1)", [id])).rows;
    const document = { ...rows[0].document, ...look };
    const pdf = await renderer.render(document).catch(async (error: unknown) => {
      if (!document.logo) throw error;
      const plain = await renderer.render({ ...document, logo: null });
      logger.warn("A provider's logo could not be drawn, so a PDF was made without it.");
      return plain;
    });
    await query(`select app_private.finish_${kind}_pdf($1, $2)`, [id, pdf]);
  };
}
