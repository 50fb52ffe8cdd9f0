import { Table } from "../../ui/index.ts";
import { isFigure, rowsOf, type ReportTable, type Row } from "./shape.ts";
import { useFigures } from "./useFigures.ts";

export function FigureTable({ table }: { table: ReportTable }) {
  const { cell } = useFigures();
  return (
    <Table<Row>
      caption={table.title}
      rows={rowsOf(table)}
      rowKey={(_, index) => index}
      columns={table.columns.map((column) => ({
        header: column.label,
        numeric: isFigure(column),
        cell: (row) => cell(row, column),
      }))}
    />
  );
}

/** A report of one row, in large figures. */
export function Headlines({ table }: { table: ReportTable }) {
  const { cell } = useFigures();
  const [row = {}] = rowsOf(table);
  return (
    <dl className="report-headlines">
      {table.columns.map((column) => (
        <div key={column.key}>
          <dt>{column.label}</dt>
          <dd>{cell(row, column)}</dd>
        </div>
      ))}
    </dl>
  );
}
