import { useEffect, useRef } from "react";
import { Button, Inset, SummaryList, Table } from "../../ui/index.ts";
import { Aside } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { optionsOf } from "../shared/values.ts";
import type { Report } from "./report.ts";
import { useTexts } from "./texts.ts";

const ROWS_SHOWN = 100;
const FIRST_ROWS_SHOWN = 5;

export function DryRun({
  report,
  pending,
  onSave,
}: {
  report: Report;
  pending?: boolean;
  onSave(): void;
}) {
  const t = useTexts();
  const s = useStaffTexts();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [report]);
  const having = (outcome: string) =>
    report.rows.filter((row) => row.outcome.toLowerCase() === outcome);
  const bad = having("invalid");
  const noted = report.rows.filter(({ note }, index) => note || index < FIRST_ROWS_SHOWN);
  const rows = bad.length > 0 ? bad : noted;
  return (
    <>
      <h2 className="govuk-heading-m" tabIndex={-1} ref={heading}>
        {t.result}
      </h2>
      <SummaryList
        rows={optionsOf(t.outcomes).map(
          ({ value, label }) =>
            (value === "created" || having(value).length > 0) && {
              label,
              value: having(value).length,
            },
        )}
      />
      {report.warnings.map((warning) => (
        <Inset key={warning}>
          <span lang="en">{warning}</span>
        </Inset>
      ))}
      {bad.length > 0 && <p>{t.fix}</p>}
      <Table
        caption={bad.length > 0 ? t.badRows : t.firstRows}
        showCaption
        rows={rows.slice(0, ROWS_SHOWN)}
        rowKey={({ number }) => number}
        columns={[
          { header: t.row, cell: ({ number }) => number },
          {
            header: s.name,
            cell: ({ name, email, phone }) => (
              <>
                {name}
                <Aside>{[email, phone].filter(Boolean).join(", ")}</Aside>
              </>
            ),
          },
          {
            header: bad.length > 0 ? t.problem : t.note,
            cell: ({ problems, note }) => (
              <span className="app-text" lang="en">
                {problems.map(({ message }) => message).join("\n") || note}
              </span>
            ),
          },
        ]}
      />
      {rows.length > ROWS_SHOWN && <p>{t.more(rows.length - ROWS_SHOWN)}</p>}
      {bad.length === 0 && (
        <Button pending={pending} onClick={onSave}>
          {t.save}
        </Button>
      )}
    </>
  );
}
