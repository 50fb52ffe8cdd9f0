import type { Task } from "graphile-worker";
import type { Renderer } from "./pdf/renderer.ts";

/** Makes a submission's PDF. Storing it sends the receipt. */
export function makeRenderResponse(renderer: Renderer): Task {
  return async (payload, { query }) => {
    const { responseId } = payload as { responseId: string };
    const { rows } = await query("select app_private.begin_response_pdf($1) as document", [
      responseId,
    ]);
    if (!rows[0].document) return;
    const pdf = await renderer.render(rows[0].document);
    await query("select app_private.finish_response_pdf($1, $2)", [responseId, pdf]);
  };
}
