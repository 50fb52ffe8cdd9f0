import { useQuery } from "../../api/index.ts";
import { Empty, Loaded, Table, type Column } from "../../ui/index.ts";
import { Heading } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import {
  StaffHousingDocument,
  StaffTaskTimesDocument,
  StaffWorkloadDocument,
} from "./reports.generated.ts";
import type { Range } from "./range.ts";
import { useTexts } from "./texts.ts";
import { useDuration } from "./useDuration.ts";

interface Periodic {
  period?: { name: string } | null;
}

/** It gains a first column when the report is split into periods. */
function Report<Row extends object>({
  title,
  rows,
  columns,
}: {
  title: string;
  rows: (Row & Periodic)[];
  columns: Column<Row>[];
}) {
  const t = useTexts();
  const period: Column<Row & Periodic>[] = rows[0]?.period
    ? [{ header: t.period, cell: (row) => row.period?.name }]
    : [];
  return (
    <>
      <Heading>{title}</Heading>
      {rows.length === 0 ? (
        <Empty>{t.none}</Empty>
      ) : (
        <Table
          caption={title}
          rows={rows}
          rowKey={(_, index) => index}
          columns={[...period, ...columns]}
        />
      )}
    </>
  );
}

const count = <Key extends string>(key: Key, header: string) => ({
  header,
  numeric: true,
  cell: (row: Record<Key, number>) => row[key],
});

export function TaskTimes({ range }: { range: Range }) {
  const t = useTexts();
  const duration = useDuration();
  const query = useQuery(StaffTaskTimesDocument, { range });
  return (
    <Loaded query={query} pick={(data) => data.taskTimeReport} empty={t.none}>
      {(rows) =>
        (["GUEST", "HOST"] as const).map((role) => (
          <Report<(typeof rows)[number]>
            key={role}
            title={t.roles[role]}
            rows={rows.filter((row) => row.role === role)}
            columns={[
              { header: t.task, cell: ({ title }) => title },
              count("completed", t.completed),
              { header: t.median, numeric: true, cell: ({ median }) => duration(median) },
              { header: t.p90, numeric: true, cell: ({ p90 }) => duration(p90) },
            ]}
          />
        ))
      }
    </Loaded>
  );
}

export function Housing({ range }: { range: Range }) {
  const t = useTexts();
  const s = useStaffTexts();
  const query = useQuery(StaffHousingDocument, { range });
  return (
    <Loaded query={query} pick={(data) => data}>
      {({ matchReport, nightsReport, exitReport }) => (
        <>
          <Report<(typeof matchReport)[number]>
            title={t.matches}
            rows={matchReport}
            columns={[
              count("made", t.made),
              count("pending", t.pending),
              count("cancelled", t.cancelled),
              count("becameStays", t.becameStays),
            ]}
          />
          <Report<(typeof nightsReport)[number]>
            title={t.nights}
            rows={nightsReport}
            columns={[count("nights", t.nights), count("stays", t.stays)]}
          />
          <Report<(typeof exitReport)[number]>
            title={t.exits}
            rows={exitReport}
            columns={[
              { header: t.destination, cell: ({ destination }) => s.destinations[destination] },
              count("exits", t.exits),
            ]}
          />
        </>
      )}
    </Loaded>
  );
}

export function Workload() {
  const t = useTexts();
  const s = useStaffTexts();
  const query = useQuery(StaffWorkloadDocument);
  return (
    <Loaded query={query} pick={(data) => data.caseloadReport}>
      {(rows) => (
        <Table
          caption={t.tabs.workload}
          rows={rows}
          rowKey={(_, index) => index}
          columns={[
            { header: s.coordinator, cell: ({ coordinatorName }) => coordinatorName ?? s.nobody },
            count("guests", t.roles.GUEST),
            count("hosts", t.roles.HOST),
            count("staffTurn", t.staffTurn),
          ]}
        />
      )}
    </Loaded>
  );
}
