export type Cell = string | number | boolean | null;

export interface CellNote {
  /** What the cell shows, where that is not its value: `50%` for 0.5. */
  shown?: string;
  /** Why it has no value, as the end of a sentence that starts "The cell B2". */
  problem?: string;
  /** It is merged with the cell on its left, whose value it repeats. */
  continues?: true;
}

export interface Sheet {
  name: string;
  hidden?: true;
  /** The year from which a workbook counts days. A text file has none. */
  calendar?: 1900 | 1904;
  /**
   * Blank rows stay, so a row's number is the one a spreadsheet shows. Rows differ in length.
   * A date is YYYY-MM-DD, a time HH:MM or HH:MM:SS, and a cell with both has a space between them.
   */
  rows: Cell[][];
  /** By the index of the row, then of the column. */
  notes: Record<number, Record<number, CellNote>>;
}

export interface Workbook {
  sheets: Sheet[];
  warnings: string[];
}

/** The first bytes say what a file is: a name often lies. */
export function isWorkbook(content: Uint8Array): boolean {
  return ["d0cf11e0", "504b0304"].includes(Buffer.from(content.subarray(0, 4)).toString("hex"));
}

/** The letters of a column, from its index. */
export function columnName(index: number): string {
  const before = index < 26 ? "" : columnName(Math.floor(index / 26) - 1);
  return before + String.fromCharCode(65 + (index % 26));
}

/** What a cell shows to someone who opens the file. */
export function shownText({ rows, notes }: Sheet, row: number, column: number): string {
  return notes[row]?.[column]?.shown ?? String(rows[row]?.[column] ?? "");
}

export interface Column {
  header: string;
  /** A date is YYYY-MM-DD, and a time that and HH:MM:SS. Prose is wrapped. The rest are for numbers. */
  format?: "date" | "time" | "percent" | "decimal" | "money" | "prose";
}

export interface OutputSheet {
  name: string;
  columns: Column[];
  pages(): AsyncIterable<Cell[][]>;
}

export const MAX_FILE_MEGABYTES = 25;

/** Names that are safe for sheets and files, and differ whatever their case. */
export function safeNames(sheets: { name: string }[]): string[] {
  const taken = new Set(["history"]); // Excel keeps this one for itself.
  return sheets.map(({ name }) => {
    const base = name.replace(/[^\p{L}\p{N}_-]+/gu, "_");
    for (let count = 1; ; count++) {
      const ending = count > 1 ? `-${count}` : "";
      const safe = base.slice(0, 31 - ending.length).toWellFormed() + ending;
      if (taken.has(safe.toLowerCase())) continue;
      taken.add(safe.toLowerCase());
      return safe;
    }
  });
}
