import { Readable } from "node:stream";
import type pg from "pg";
import { writeCsv } from "./csv.ts";
import { safeNames, type Cell, type OutputSheet } from "./sheets.ts";
import { writeXlsx } from "./write-xlsx.ts";
import { writeZip } from "./zip.ts";

/** The first row of a statement. */
export type Query = (text: string, values: unknown[]) => Promise<pg.QueryResultRow>;
export type Format = "csv" | "xlsx" | "zip";
/** A sheet as `begin_export` describes it. */
export type Layout = Omit<OutputSheet, "pages">;

async function* pagesOf(layout: Layout, query: Query): AsyncGenerator<Cell[][]> {
  for (let after: string | null = null; ;) {
    const page = await query("select rows, next::text from app_hidden.export_page($1, $2)", [
      layout,
      after,
    ]);
    if (page.next === null) return;
    if (page.rows.length > 0) yield page.rows;
    after = page.next;
  }
}

/** The file, made a page at a time as it is read. A failure destroys the stream. */
export function exportFile(layouts: Layout[], format: Format, query: Query): Readable {
  const sheets = layouts.map((layout) => ({ ...layout, pages: () => pagesOf(layout, query) }));
  if (format === "xlsx") return writeXlsx(sheets);
  if (format === "csv") return Readable.from(writeCsv(sheets[0]), { objectMode: false });
  return writeZip(safeNames(sheets).map((name, i) => [`${name}.csv`, writeCsv(sheets[i])]));
}
