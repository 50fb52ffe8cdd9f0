// The other end of renderer.ts. A failure ends the thread, which the renderer reports.
import { parentPort } from "node:worker_threads";
import type { Document } from "../../formats/documents/layout.ts";
import { drawPdf } from "./draw.ts";

parentPort!.on("message", async (document: Document) => {
  parentPort!.postMessage(await drawPdf(document));
});
