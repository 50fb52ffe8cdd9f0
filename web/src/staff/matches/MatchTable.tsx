import { Link } from "wouter";
import type { MatchStatus } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Table, Tag, type TagColour } from "../../ui/index.ts";
import { Aside } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import type { StaffMatchLineFragment } from "./matches.generated.ts";
import { useTexts } from "./texts.ts";

const colours: Partial<Record<MatchStatus, TagColour>> = {
  AGREED: "teal",
  STAYING: "green",
  ENDED: "grey",
  CANCELLED: "grey",
};

export function MatchTag({ status }: { status: MatchStatus }) {
  return <Tag colour={colours[status]}>{useStaffTexts().matchStatus[status]}</Tag>;
}

export function MatchTable({ matches }: { matches: StaffMatchLineFragment[] }) {
  const t = useTexts();
  const s = useStaffTexts();
  const format = useFormat();
  return (
    <Table
      caption={t.title}
      rows={matches}
      rowKey={({ id }) => id}
      columns={[
        {
          header: t.match,
          cell: ({ id, guest, host }) => (
            <Link href={`/matches/${id}`}>
              {t.pair(guest?.name ?? t.erased, host?.name ?? t.erased)}
            </Link>
          ),
        },
        {
          header: s.status,
          cell: ({ status, stay }) => (
            <>
              <MatchTag status={status} />
              {stay && !stay.endedOn && (
                <Aside>
                  {t.lastDay}: {format.date(stay.plannedEndOn)}
                </Aside>
              )}
            </>
          ),
        },
        { header: t.updated, cell: ({ updatedAt }) => format.date(updatedAt) },
      ]}
    />
  );
}
