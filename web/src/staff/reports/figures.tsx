import { classes, Table } from "../../ui/index.ts";
import { isFigure, rowsOf, type Column, type ReportTable, type Row } from "./shape.ts";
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
        cell: (row) => {
          const text = cell(row, column);
          return <span className={classes(text.length <= 14 && "staff-nowrap")}>{text}</span>;
        },
      }))}
    />
  );
}

/** A report of one row, in large figures. */
export function Headlines({
  table,
  columns = table.columns,
}: {
  table: ReportTable;
  columns?: Column[];
}) {
  const { cell } = useFigures();
  const [row = {}] = rowsOf(table);
  return (
    <dl className="report-headlines">
      {columns.map((column) => (
        <div key={column.key}>
          <dt>{column.label}</dt>
          <dd>{cell(row, column)}</dd>
        </div>
      ))}
    </dl>
  );
}
