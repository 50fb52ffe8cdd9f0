import * as SheetJS from "@e965/xlsx";
import * as codePages from "@e965/xlsx/dist/cpexcel.full.mjs";
import { errorMessage, UserError } from "../errors.ts";
import { readCell } from "./cells.ts";
import { mendXml } from "./mend-xml.ts";
import type { Cell, Sheet, Workbook } from "./sheets.ts";
import { inflateXml } from "./zip.ts";

const MAX_XML_MEGABYTES = 100;
const MAX_AREA = 50_000 * 2_000;

SheetJS.set_cptable(codePages);

/** A merged cell's value holds for all of its cells, as far as the sheet has content. */
function fillMerges({ rows, notes }: Sheet, merges: SheetJS.Range[], width: number): void {
  for (const { s: first, e: last } of merges) {
    const value = rows[first.r]?.[first.c] ?? null;
    const note = notes[first.r]?.[first.c];
    if (value === null) continue;
    for (let row = first.r; row <= Math.min(last.r, rows.length - 1); row++) {
      // Merging alone does not make a row of data.
      if (rows[row].length === 0) continue;
      for (let column = first.c; column <= Math.min(last.c, width - 1); column++) {
        while (rows[row].length < column) rows[row].push(null);
        rows[row][column] = value;
        if (column > first.c) (notes[row] ??= {})[column] = { ...note, continues: true };
        else if (note) (notes[row] ??= {})[column] = note;
      }
    }
  }
}

function readSheet(name: string, source: SheetJS.WorkSheet, is1904: boolean): Sheet {
  const sheet: Sheet = { name, calendar: is1904 ? 1904 : 1900, rows: [], notes: {} };
  const data: SheetJS.CellObject[][] = (source["!type"] !== "chart" && source["!data"]) || [];
  let width = 0;
  data.forEach((cells, row) => {
    const values: Cell[] = [];
    cells?.forEach((cell, column) => {
      const { value, ...note } = readCell(cell, is1904);
      if (value === null) return;
      while (values.length < column) values.push(null);
      values.push(value);
      if (note.shown || note.problem) (sheet.notes[row] ??= {})[column] = note;
    });
    delete data[row];
    if (values.length === 0) return;
    width = Math.max(width, values.length);
    if (width * row > MAX_AREA) throw new RangeError(`The sheet "${name}" has too many cells.`);
    while (sheet.rows.length < row) sheet.rows.push([]);
    sheet.rows.push(values);
  });
  fillMerges(sheet, source["!merges"] ?? [], width);
  return sheet;
}

/** The library never meets a compressed archive, since it sets no limit on what it unpacks. */
async function unpacked(bytes: Buffer): Promise<Buffer | undefined> {
  if (bytes.toString("latin1", 0, 2) !== "PK") return bytes;
  const archive = await inflateXml(bytes, MAX_XML_MEGABYTES * 2 ** 20, mendXml);
  return archive && Buffer.concat(await archive.toArray());
}

async function parse(bytes: Buffer): Promise<SheetJS.WorkBook | undefined> {
  const content = await unpacked(bytes);
  // The default date format follows the reader's country, which a file does not record.
  const formats = { cellNF: true, dateNF: "yyyy-mm-dd", cellHTML: false, cellFormula: false };
  return content && SheetJS.read(content, { dense: true, ...formats });
}

function refusal(fileName: string, bytes: Buffer, cause: unknown): Error {
  const isLocked = /password|encrypt/i.test(errorMessage(cause));
  const message = isLocked
    ? "has a password. Save a copy without one."
    : bytes.includes("Index/Document.iwa")
      ? "is a Numbers file. Export it as Excel or CSV."
      : "is damaged, or is not a workbook. Save it again as XLSX or CSV.";
  return new UserError(`${fileName} ${message}`, { cause });
}

/** Reads XLSX, XLSB, XLS and ODS. Only for the thread, whose limits it relies on. */
export async function parseWorkbook(bytes: Buffer, fileName: string): Promise<Workbook> {
  const book = await parse(bytes).catch((cause) => {
    throw refusal(fileName, bytes, cause);
  });
  if (!book) {
    const limit = `${MAX_XML_MEGABYTES} MB`;
    throw new RangeError(`${fileName} unpacks to more than the limit of ${limit}. Split it.`);
  }
  const { sheets, warnings }: Workbook = { sheets: [], warnings: [] };
  for (const [index, name] of book.SheetNames.entries()) {
    if (!Object.hasOwn(book.Sheets, name)) {
      warnings.push(`The sheet "${name}" could not be read, and is left out.`);
      continue;
    }
    const sheet = readSheet(name, book.Sheets[name], Boolean(book.Workbook?.WBProps?.date1904));
    sheets.push(book.Workbook?.Sheets?.[index]?.Hidden ? { ...sheet, hidden: true } : sheet);
  }
  if (sheets.length === 0) throw refusal(fileName, bytes, "No sheet could be read.");
  return { sheets, warnings };
}
