import { createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { basename, extname } from "node:path";
import { pipeline } from "node:stream/promises";
import { inTransaction } from "../database/connect.ts";
import { UserError } from "../../formats/errors.ts";
import { readFile } from "../read-file.ts";
import { withProvider, type ProviderOptions } from "../with-provider.ts";
import { exportFile, type Format, type Query } from "../../formats/spreadsheets/export.ts";
import {
  columnMapping,
  importPeople,
  type ImportOptions,
  type ImportRow,
  type Report,
} from "../../formats/spreadsheets/import.ts";
import { readSpreadsheet } from "../../formats/spreadsheets/read.ts";
import { MAX_FILE_MEGABYTES } from "../../formats/spreadsheets/sheets.ts";

/** A cell's control characters must not reach the terminal. */
const printable = (line: string): string => line.replace(/\p{Cc}/gu, " ");

function describeRow(row: ImportRow): string {
  const { name, email, role, phone, language, coordinator, answers, note } = row;
  const parts = [name, email, role, phone, language, coordinator && `coordinator ${coordinator}`];
  const all = [...parts, answers && JSON.stringify(answers), note];
  return `${row.outcome}: ${all.filter(Boolean).join(" | ")}`;
}

function printReport(report: Report, isDryRun?: boolean): void {
  for (const warning of report.warnings) console.error(printable(`warning: ${warning}`));
  for (const { letter, header, target } of isDryRun ? report.layout.columns : []) {
    if (target !== "none") console.log(printable(`Column ${letter}, "${header}": ${target}`));
  }
  for (const row of report.rows) {
    if (isDryRun || row.note) console.log(printable(`Row ${row.number}, ${describeRow(row)}`));
  }
  for (const { number, problems } of report.rows) {
    for (const { message } of problems) console.error(printable(`Row ${number}: ${message}`));
  }
  const counts = (["created", "updated", "unchanged", "skipped", "invalid", "invited"] as const)
    .map((count) => `${report[count]} ${count}`)
    .join(", ");
  console.log(report.saved ? `Saved: ${counts}.` : `Nothing was saved. As read: ${counts}.`);
}

export async function importFile(
  file: string,
  options: ProviderOptions &
    ImportOptions & { column?: string[]; encoding?: string; json?: boolean },
): Promise<void> {
  const columns = columnMapping(options.column);
  const bytes = await readFile(file, MAX_FILE_MEGABYTES);
  const decoded = await readSpreadsheet(bytes, basename(file), options.encoding);
  await withProvider(options, async (client, providerId) => {
    // In a transaction, so that a command killed midway saves nothing.
    const report = await inTransaction(client, () =>
      importPeople(
        client,
        decoded,
        { ...options, columns },
        ({ step, done, total }) => console.error(`${step} ${done} of ${total} rows`),
        providerId,
      ),
    );
    if (options.json) console.log(JSON.stringify(report, null, 2));
    else printReport(report, options.dryRun);
    if (report.invalid > 0) process.exitCode = 1;
  });
}

export async function exportTo(
  file: string,
  what: "people" | "responses" | "extension",
  options: ProviderOptions & { form?: string; repeat?: string },
): Promise<void> {
  const format = extname(file).slice(1).toLowerCase() as Format;
  if (!["csv", "xlsx", "zip"].includes(format)) {
    throw new UserError("The file's name must end in .csv, .xlsx or .zip.");
  }
  await withProvider(options, async (client, providerId) => {
    const query: Query = async (text, values) => (await client.query(text, values)).rows[0];
    const { layouts } = await query(
      "select app_private.start_export($1, $2, $3, $4, $5) as layouts",
      [providerId, what, format, options.form, options.repeat],
    );
    // Only a whole file gets the name.
    const partial = `${file}.${process.pid}.partial`;
    try {
      await pipeline(
        exportFile(layouts, format, query),
        createWriteStream(partial, { mode: 0o600 }),
      );
      await rename(partial, file);
    } finally {
      await rm(partial, { force: true });
    }
    console.log(`Wrote ${file}.`);
  });
}
