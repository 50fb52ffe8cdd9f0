import { Link } from "wouter";
import type { MatchStatus } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Table, Tag, type TagColour } from "../../ui/index.ts";
import { GravestAlert, stillOpen } from "../alerts/AlertList.tsx";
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

/** No status looks calm beside a hold or an open alert. */
export function MatchTag({
  match: { status, onHold, alerts },
}: {
  match: Pick<StaffMatchLineFragment, "status" | "onHold" | "alerts">;
}) {
  const t = useTexts();
  const s = useStaffTexts();
  const isCalm = !onHold && stillOpen(alerts).length === 0;
  return (
    <>
      <Tag colour={isCalm ? colours[status] : "grey"}>{s.matchStatus[status]}</Tag>{" "}
      {onHold && <Tag colour="orange">{t.onHold}</Tag>}
    </>
  );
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
          cell: (match) => (
            <>
              <GravestAlert alerts={stillOpen(match.alerts)} />
              <MatchTag match={match} />
              {match.stay && !match.stay.endedOn && (
                <Aside>
                  {t.lastDay}: {format.date(match.stay.plannedEndOn)}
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
