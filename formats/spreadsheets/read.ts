import { once } from "node:events";
import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import { errorCode, UserError } from "../errors.ts";
import type { Workbook } from "./sheets.ts";

export class TooLarge extends UserError {}

export interface Decoded {
  /** The sheets as JSON, which only the database needs to parse. */
  json: string;
  warnings: string[];
}

const THREAD = new URL(`./read-thread${extname(import.meta.url)}`, import.meta.url);
const MAX_HEAP_MEGABYTES = 384;
/** Parsing makes much garbage, and V8 would let about 150 MB of it pile up. */
const YOUNG_HEAP_MEGABYTES = 8;
const MAX_SECONDS = 60;

/**
 * A CSV file or a workbook as rows of cells. It is read in a thread with limits of its own, because a
 * small file can describe billions of empty cells, and a large one would stall other requests.
 */
export async function readSpreadsheet(
  content: Uint8Array,
  fileName: string,
  encoding?: string,
): Promise<Decoded> {
  const thread = new Worker(THREAD, {
    workerData: { content, fileName, encoding },
    resourceLimits: {
      maxOldGenerationSizeMb: MAX_HEAP_MEGABYTES,
      maxYoungGenerationSizeMb: YOUNG_HEAP_MEGABYTES,
    },
    execArgv: [],
    // The library prints remarks on number formats, which are not for our users.
    stdout: true,
    stderr: true,
  });
  try {
    const signal = AbortSignal.timeout(MAX_SECONDS * 1000);
    const [{ refusal, isTooLarge, ...decoded }] = await once(thread, "message", { signal });
    if (refusal) throw new (isTooLarge ? TooLarge : UserError)(refusal);
    return decoded;
  } catch (error) {
    if (!["ERR_WORKER_OUT_OF_MEMORY", "ABORT_ERR"].includes(errorCode(error) ?? "")) throw error;
    throw new TooLarge(`${fileName} has too many cells to read. Split it.`, { cause: error });
  } finally {
    await thread.terminate();
  }
}

/** Every sheet of an XLSX, XLSB, XLS or ODS file, or the one sheet of a CSV file. */
export async function readWorkbook(content: Uint8Array, fileName: string): Promise<Workbook> {
  const { json, warnings } = await readSpreadsheet(content, fileName);
  return { sheets: JSON.parse(json), warnings };
}
