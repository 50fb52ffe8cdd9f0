import type pg from "pg";
import { UserError } from "../errors.ts";
import type { Decoded } from "./read.ts";

export interface ImportOptions {
  onConflict?: string;
  role?: string;
  form?: string;
  sheet?: string;
  /** From a column's letter or header to what it holds. */
  columns?: Record<string, string>;
  answers?: boolean;
  invite?: boolean;
  withoutEmail?: boolean;
  dryRun?: boolean;
}

export interface Progress {
  step: string;
  done: number;
  total: number;
}

export interface ImportRow {
  number: number;
  outcome: string;
  email: string | null;
  name: string | null;
  role: string | null;
  phone: string | null;
  language: string | null;
  coordinator: string | null;
  answers: object | null;
  note: string | null;
  problems: { code: string; message: string }[];
}

type Count = "created" | "updated" | "unchanged" | "skipped" | "invalid" | "invited";
export type Report = Record<Count, number> & {
  saved: boolean;
  warnings: string[];
  layout: { columns: { letter: string; header: string; target: string }[] };
  rows: ImportRow[];
};

/** The mapping that the command and the route both take as `COLUMN=TARGET`, once for each column. */
export function columnMapping(pairs: string[] = []): Record<string, string> {
  const entries = pairs.map((pair) => pair.match(/^(.+)=([^=]+)$/s)?.slice(1) ?? []);
  const mapping = Object.fromEntries(entries);
  if (entries.some(([column]) => !column) || Object.keys(mapping).length < pairs.length) {
    throw new UserError("Give each column once, as COLUMN=TARGET. An example is B=last_name.");
  }
  return mapping;
}

const PROGRESS_STATE = "HHP01";

/** Hands the cells to the database: as the signed-in caller or, given a provider, as the operator. */
export async function importPeople(
  client: pg.ClientBase,
  file: Decoded,
  options: ImportOptions,
  onProgress: (progress: Progress) => void,
  providerId?: string,
): Promise<Report> {
  const listen = ({ code, detail }: { code?: string; detail?: string }): void => {
    if (code === PROGRESS_STATE) onProgress(JSON.parse(detail!));
  };
  const call = providerId
    ? "app_private.import_sheets(app_private.operator($3), $1, $2)"
    : "app_hidden.import_people($1, $2)";
  client.on("notice", listen);
  try {
    const values = [file.json, options, ...(providerId ? [providerId] : [])];
    const [{ report }] = (await client.query(`select to_json(${call}) as report`, values)).rows;
    return { ...report, warnings: [...file.warnings, ...report.warnings] };
  } finally {
    client.off("notice", listen);
  }
}
