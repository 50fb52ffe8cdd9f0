// How a report's table becomes charts. Nothing is added up here: every figure is a cell of the table.
import type { ReportTableFragment } from "./reports.generated.ts";

export type ReportTable = ReportTableFragment;
export type Column = ReportTable["columns"][number];
export type Row = Record<string, unknown> & { suppressed?: boolean; withheld?: string[] };

/** One chart. Its series share a unit, and it has a row for each of its labels. */
export interface Plot {
  title?: string;
  series: Column[];
  points: { label: string; row: Row }[];
  /** The largest figure in this chart and in those that it is compared with. */
  most: number;
}

/** As many as can be told apart without colour. */
const MOST_SERIES = 4;

export const rowsOf = (table: ReportTable) => table.rows as Row[];

export const isFigure = ({ unit }: Column) => unit !== "TEXT" && unit !== "DATE";

export const isOverTime = ({ columns }: ReportTable) => columns[0]?.key === "period";

/** A report of figures alone, which nothing names. */
export const isOneRow = (table: ReportTable) =>
  rowsOf(table).length === 1 && table.columns.every(isFigure);

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

function seriesByUnit({ columns }: ReportTable): Column[][] {
  const charted = columns.filter((column) => column.isCharted && isFigure(column));
  return groupBy(charted, ({ unit }) => unit).flatMap(([, all]) =>
    groupBy(all, (column) => `${Math.floor(all.indexOf(column) / MOST_SERIES)}`).map(
      ([, some]) => some,
    ),
  );
}

/** The period, or else the last column that names a row, runs along the axis. The others make a chart for each value. */
export function plotsOf(table: ReportTable): Plot[] {
  // A total would dwarf its parts.
  const parts = rowsOf(table).filter(({ value }) => value !== "$total");
  const rows = parts.some(({ empty }) => !empty) ? parts : rowsOf(table);
  const names = table.columns
    .slice(0, table.columns.findIndex(isFigure))
    .filter(({ unit }) => unit === "TEXT");
  const axis = isOverTime(table) ? names[0] : names.at(-1);
  if (!axis || table.chart === "NONE") return [];

  const labelOf = (row: Row) => `${row[axis.key] ?? "–"}`;
  const titleOf = (row: Row) =>
    names.flatMap((column) => (column === axis ? [] : (row[column.key] ?? []))).join(" · ");
  // A row that only keeps its period on the axis belongs to no group.
  const groups = groupBy(
    rows.filter((row) => !row.empty || names.length === 1),
    titleOf,
  );
  const periods = [...new Set(rows.map(labelOf))];
  const pointsOf = (members: Row[]) =>
    isOverTime(table)
      ? periods.map((label) => ({
          label,
          row: members.find((row) => labelOf(row) === label) ?? {},
        }))
      : members.map((row) => ({ label: labelOf(row), row }));

  return seriesByUnit(table).flatMap((series) => {
    const figures = rows.flatMap((row) => series.map(({ key }) => Number(row[key] ?? 0)));
    const most = figures.reduce((a, b) => Math.max(a, b), 0);
    return groups.map(([title, members]) => ({ title, series, points: pointsOf(members), most }));
  });
}
