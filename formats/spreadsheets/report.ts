import { Readable } from "node:stream";
import { writeCsv } from "./csv.ts";
import type { Cell, Column, OutputSheet } from "./sheets.ts";
import { writeXlsx } from "./write-xlsx.ts";

/** A sheet as `export_report` gives it. */
export interface ReportSheet {
  name: string;
  columns: { header: string; unit: string }[];
  rows: Cell[][];
}

const FORMATS: Record<string, Column["format"]> = {
  date: "date",
  share: "percent",
  days: "decimal",
  hours: "decimal",
  money: "money",
  prose: "prose",
};

function toOutput({ name, columns, rows }: ReportSheet): OutputSheet {
  return {
    name,
    columns: columns.map(({ header, unit }) => ({ header, format: FORMATS[unit] })),
    async *pages() {
      yield rows;
    },
  };
}

/** A CSV file has only the first sheet, so that any program can read it as a table. */
export function reportFile(sheets: ReportSheet[], format: "csv" | "xlsx"): Readable {
  if (format === "xlsx") return writeXlsx(sheets.map(toOutput));
  return Readable.from(writeCsv(toOutput(sheets[0])), { objectMode: false });
}
