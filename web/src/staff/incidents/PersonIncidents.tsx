import { useQuery } from "../../api/index.ts";
import { Details, Failure } from "../../ui/index.ts";
import { MoveOut } from "../matches/StayActions.tsx";
import { useTexts as useMatchTexts } from "../matches/texts.ts";
import { Actions } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { IncidentList } from "./IncidentList.tsx";
import { StaffPersonIncidentsDocument } from "./incidents.generated.ts";
import { RecordIncident } from "./RecordIncident.tsx";
import { useIncidentTexts } from "./texts.ts";

/** A person's incidents, and what staff may need at once when something has happened. */
export function PersonIncidents({ id }: { id: string }) {
  const t = useIncidentTexts();
  const m = useMatchTexts();
  const s = useStaffTexts();
  const query = useQuery(
    StaffPersonIncidentsDocument,
    { id },
    { whole: (data) => ({ after: data.matches }) },
  );
  if (!query.data) return <Failure query={query} />;
  const incidents = query.data.person?.incidents ?? [];
  const matches = query.data.matches?.nodes ?? [];
  const stay = matches.find(
    ({ guestId, actions }) => guestId === id && actions.includes("END_STAY"),
  );
  return (
    <>
      <Actions spaced>
        <RecordIncident
          personId={id}
          matches={matches.map(({ id, status, guest, host }) => ({
            value: id,
            label: m.pair(guest?.name ?? m.erased, host?.name ?? m.erased),
            hint: s.matchStatus[status],
          }))}
        />
        {stay && <MoveOut matchId={stay.id} />}
      </Actions>
      {incidents.length > 0 && (
        <Details summary={`${t.title} (${incidents.length})`}>
          <IncidentList incidents={incidents} />
        </Details>
      )}
    </>
  );
}
