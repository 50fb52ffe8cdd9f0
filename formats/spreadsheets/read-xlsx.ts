import readExcelFile from "read-excel-file/node";
import { UserError } from "../errors.ts";
import type { Cell, Workbook } from "./sheets.ts";
import { inflateXml } from "./zip.ts";

const MAX_XML_MEGABYTES = 100;

/** The reader would give a cell such as #REF! as blank, and the loss would go unseen. */
function errorsAsText(xml: Buffer): Buffer {
  if (!xml.includes(' t="e"')) return xml;
  return Buffer.from(xml.toString().replace(/(<(?:\w+:)?c\b[^<>]*) t="e"/g, '$1 t="str"'));
}

function plainCell(cell: unknown): Cell {
  if (cell instanceof Date) return cell.toISOString().slice(0, 10);
  // Excel shows 15 digits, and stores 0.3 as 0.30000000000000004 after a sum.
  if (typeof cell === "number") return Number(cell.toPrecision(15));
  return typeof cell === "string" ? cell.toWellFormed().replaceAll("\0", "") : (cell as Cell);
}

export async function readXlsx(bytes: Buffer, fileName: string): Promise<Workbook> {
  const refuse = (cause: unknown): never => {
    throw new UserError(`${fileName} is damaged, or is not XLSX. Save it again as XLSX or CSV.`, {
      cause,
    });
  };
  const xml = await inflateXml(bytes, MAX_XML_MEGABYTES * 2 ** 20, errorsAsText).catch(refuse);
  if (!xml) {
    const limit = `${MAX_XML_MEGABYTES} MB`;
    throw new RangeError(`${fileName} unpacks to more than the limit of ${limit}. Split it.`);
  }
  const sheets = await readExcelFile(xml)
    .then((all) =>
      all.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(plainCell)) })),
    )
    .catch(refuse);
  return { sheets, warnings: [] };
}
