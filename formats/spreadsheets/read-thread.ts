import { parentPort, workerData } from "node:worker_threads";
import { UserError } from "../errors.ts";
import { readCsv } from "./csv.ts";
import { isWorkbook, type Workbook } from "./sheets.ts";

const MAX_JSON_LENGTH = 60 * 2 ** 20;
const OTHER_FORMATS = /^\s*(%PDF-|<(\?xml|!doctype|html|head|meta|table)\b)/i;
const { content, fileName, encoding } = workerData;
const bytes = Buffer.from(content);

async function read(): Promise<Workbook> {
  if (bytes.length === 0) throw new UserError(`${fileName} is empty.`);
  if (isWorkbook(bytes)) {
    const { parseWorkbook } = await import("./workbook.ts");
    return parseWorkbook(bytes, fileName);
  }
  if (OTHER_FORMATS.test(bytes.toString("utf8", 0, 200))) {
    throw new UserError(
      `${fileName} is a web page, XML or a PDF. Open it in a spreadsheet program, and save it as XLSX or CSV.`,
    );
  }
  return readCsv(bytes, fileName, encoding);
}

try {
  const { sheets, warnings } = await read();
  const json = JSON.stringify(sheets);
  if (json.length > MAX_JSON_LENGTH) throw new RangeError(`${fileName} has too many cells.`);
  parentPort!.postMessage({ json, warnings });
} catch (error) {
  if (!(error instanceof UserError || error instanceof RangeError)) throw error;
  parentPort!.postMessage({ refusal: error.message, isTooLarge: error instanceof RangeError });
}
