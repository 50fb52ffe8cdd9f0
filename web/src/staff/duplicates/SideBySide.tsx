import { useFormat, useLanguageName } from "../../i18n/index.ts";
import { Table, Tag } from "../../ui/index.ts";
import { useTexts } from "../person/texts.ts";
import { useStaffTexts } from "../shared/texts.ts";
import type { MergeRecordFragment as Record } from "./merge.generated.ts";
import { useMergeTexts } from "./mergeTexts.ts";

export function SideBySide({ kept, other }: { kept: Record; other: Record }) {
  const languageName = useLanguageName();
  const t = useMergeTexts();
  const p = useTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const facts: [string, (record: Record) => string | null | undefined][] = [
    [s.name, ({ person }) => person.name],
    [p.preferredName, ({ person }) => person.details?.preferredName],
    [p.pronouns, ({ person }) => person.details?.pronouns],
    [
      p.birthDate,
      ({ person: { details } }) => details?.birthDate && format.date(details.birthDate),
    ],
    [s.email, ({ person }) => person.email],
    [p.phone, ({ person }) => person.phone],
    [s.language, ({ person }) => languageName(person.language)],
    [s.role, ({ role }) => s.roles[role]],
    [s.status, ({ status }) => s.caseStatus[status]],
    [s.coordinator, ({ person }) => person.coordinator?.name],
    [t.added, ({ person }) => format.date(person.createdAt)],
  ];
  const rows = facts
    .map(([label, read]) => ({ label, kept: read(kept), other: read(other) }))
    .filter((row) => row.kept || row.other);
  return (
    <Table
      caption={t.records}
      rows={rows}
      rowKey={({ label }) => label}
      columns={[
        {
          header: t.detail,
          cell: (row) => (
            <>
              <strong>{row.label}</strong>{" "}
              {row.kept && row.other && row.kept !== row.other && (
                <Tag colour="yellow">{t.differs}</Tag>
              )}
            </>
          ),
        },
        { header: t.kept, cell: (row) => row.kept || "–" },
        { header: t.other, cell: (row) => row.other || "–" },
      ]}
    />
  );
}
