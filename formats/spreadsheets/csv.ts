import { isUtf8 } from "node:buffer";
import { CsvError, parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { UserError } from "../errors.ts";
import { decodeText } from "../files/decode.ts";
import type { Cell, OutputSheet, Workbook } from "./sheets.ts";

// Text that a spreadsheet would run as a formula or turn into another number. Text that has
// apostrophes before that gets one more, so that reading can always take exactly one away.
const AT_RISK = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r]|0\d+$|\d{12,}$)/;
const DELIMITERS = [",", ";", "\t", "|"];
const LENIENT = { relax_column_count: true, record_delimiter: ["\r\n", "\n", "\r"] };

const guard = (cell: Cell): Cell =>
  typeof cell === "string" && AT_RISK.test(cell) ? `'${cell}` : cell;
const unguard = (cell: string): string =>
  cell.startsWith("'") && AT_RISK.test(cell) ? cell.slice(1) : cell;

function csvLines(rows: Cell[][]): string {
  return stringify(
    rows.map((row) => row.map(guard)),
    {
      record_delimiter: "windows",
      // Also where the reader's Excel splits at semicolons, no cell may start inside a text.
      quoted_match: /[;\t\r\n]/,
      cast: { boolean: (value) => (value ? "yes" : "no") },
    },
  );
}

/** UTF-8 with the mark by which Excel knows it. */
export async function* writeCsv({ columns, pages }: OutputSheet): AsyncGenerator<string> {
  yield `\uFEFF${csvLines([columns.map(({ header }) => header)])}`;
  for await (const rows of pages()) yield csvLines(rows);
}

/** The delimiter that splits the most of the first rows into the same number of cells. */
function detectDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const sample = { ...LENIENT, delimiter, relax_quotes: true, skip_records_with_error: true };
    const widths = parse(text.slice(0, 100_000), { ...sample, to: 200 }).map((row) => row.length);
    const groups = [...Map.groupBy(widths, (width) => width)].filter(([width]) => width > 1);
    return Math.max(0, ...groups.map(([width, rows]) => rows.length + width / 10_000));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** Excel's plain "CSV" is Windows-1252. A file with any UTF-8 letter is damaged UTF-8 instead. */
function looksLikeWindows(bytes: Buffer): boolean {
  const isWide = bytes.includes(0);
  return !isWide && !isUtf8(bytes) && !/[\u00C0-\u024F\u1E00-\u1EFF\uFEFF]/.test(bytes.toString());
}

export function readCsv(bytes: Buffer, fileName: string, encoding?: string): Workbook {
  const isGuess = encoding === undefined && looksLikeWindows(bytes);
  const whole = decodeText(bytes, fileName, isGuess ? "windows-1252" : encoding);
  const [hint = "", named] = whole.match(/^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i) ?? [];
  // Ctrl-Z is how some older programs end a file.
  const text = whole.slice(hint.length).replace("\x1A", (z, at, all) => (all[at + 1] ? z : ""));
  const options = { ...LENIENT, delimiter: named ?? detectDelimiter(text), relax_quotes: true };
  try {
    const rows = parse(text, { ...options, ltrim: true }).map((row) => row.map(unguard));
    const guess = `${fileName} is not Unicode, so it was read as Windows-1252. If accents look wrong, name its encoding.`;
    return { sheets: [{ name: fileName, rows, notes: {} }], warnings: isGuess ? [guess] : [] };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = Number(error.records) + 1;
    throw new UserError(`${fileName}, row ${row}: a quote is opened and not properly closed.`, {
      cause: error,
    });
  }
}
