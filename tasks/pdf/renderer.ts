import { once } from "node:events";
import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import type { Document } from "../../formats/documents/layout.ts";

export interface Renderer {
  render(document: Document): Promise<Buffer>;
  stop(): Promise<void>;
}

const THREAD = new URL(`./thread${extname(import.meta.url)}`, import.meta.url);
const TIME_LIMIT_MS = 120_000;

/** Draws one document at a time on a thread of its own, so that mail and requests go on meanwhile. */
export function createRenderer(): Renderer {
  let thread: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function stop(): Promise<void> {
    await thread?.terminate();
    thread = undefined;
  }

  async function draw(document: Document): Promise<Buffer> {
    thread ??= new Worker(THREAD);
    try {
      thread.postMessage(document);
      const [bytes] = await once(thread, "message", { signal: AbortSignal.timeout(TIME_LIMIT_MS) });
      return Buffer.from(bytes);
    } catch (cause) {
      await stop();
      // The queue logs the message, and the library's own might quote an answer.
      throw new Error(`A PDF could not be drawn (${(cause as Error).name}).`, { cause });
    }
  }

  return {
    render(document) {
      const drawn = queue.then(() => draw(document));
      queue = drawn.catch(() => {});
      return drawn;
    },
    stop,
  };
}
