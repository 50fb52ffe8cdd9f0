export type Cell = string | number | boolean | null;

/** A file as rows of cells. Blank rows stay, so a row's number is the one a spreadsheet shows. */
export interface Workbook {
  sheets: { name: string; rows: Cell[][] }[];
  warnings: string[];
}

export interface Column {
  header: string;
  /** Its cells are YYYY-MM-DD, or that and HH:MM:SS. */
  format?: "date" | "time";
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
