import type { ReactNode } from "react";
import { classes } from "./classes.ts";

export interface Column<Row> {
  header: string;
  cell(row: Row): ReactNode;
  numeric?: boolean;
  /** For a column of buttons or boxes, which explain themselves. */
  hideHeader?: boolean;
}

interface TableProps<Row> {
  /** Read by screen readers, and drawn only with `showCaption`. */
  caption: string;
  showCaption?: boolean;
  columns: Column<NoInfer<Row>>[];
  rows: Row[];
  rowKey(row: Row, index: number): string | number;
}

/** On a phone each row is stacked, with its headers beside the cells. */
export function Table<Row>({ caption, showCaption, columns, rows, rowKey }: TableProps<Row>) {
  return (
    <table className="govuk-table app-table">
      <caption
        className={
          showCaption ? "govuk-table__caption govuk-table__caption--m" : "govuk-visually-hidden"
        }
      >
        {caption}
      </caption>
      <thead>
        <tr>
          {columns.map(({ header, numeric, hideHeader }, index) => (
            <th
              key={index}
              scope="col"
              className={classes("govuk-table__header", numeric && "govuk-table__header--numeric")}
            >
              <span className={classes(hideHeader && "govuk-visually-hidden")}>{header}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, position) => (
          <tr key={rowKey(row, position)}>
            {columns.map(({ header, cell, numeric, hideHeader }, index) => (
              <td
                key={index}
                data-label={hideHeader ? undefined : header}
                className={classes("govuk-table__cell", numeric && "govuk-table__cell--numeric")}
              >
                <div>{cell(row)}</div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export interface SummaryRow {
  label: ReactNode;
  value: ReactNode;
  action?: ReactNode;
}

/** Facts as label and value. Falsy rows are left out. */
export function SummaryList({ rows }: { rows: (SummaryRow | false | null | undefined | "")[] }) {
  const shown = rows.filter((row) => !!row);
  const hasActions = shown.some(({ action }) => action);
  return (
    <dl className="govuk-summary-list">
      {shown.map(({ label, value, action }, index) => (
        <div
          key={index}
          className={classes(
            "govuk-summary-list__row",
            hasActions && !action && "govuk-summary-list__row--no-actions",
          )}
        >
          <dt className="govuk-summary-list__key">{label}</dt>
          <dd className="govuk-summary-list__value">{value}</dd>
          {action && <dd className="govuk-summary-list__actions">{action}</dd>}
        </div>
      ))}
    </dl>
  );
}
