import { useState } from "react";
import { useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Button, Loaded, SummaryList } from "../../ui/index.ts";
import { OpenAlerts, stillOpen } from "../alerts/AlertList.tsx";
import { IncidentList } from "../incidents/IncidentList.tsx";
import { RecordIncident } from "../incidents/RecordIncident.tsx";
import { useIncidentTexts } from "../incidents/texts.ts";
import { UnfitReasons } from "../safety/Fitness.tsx";
import { GuestHolds } from "../safety/GuestHolds.tsx";
import { ReasonAction } from "../shared/Action.tsx";
import { useLive } from "../shared/useLive.ts";
import { Actions, Aside, Heading, PersonLink, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { Agreement } from "./Agreement.tsx";
import { ResolvedConcerns } from "./Concerns.tsx";
import { FollowUps } from "./FollowUps.tsx";
import { InPerson } from "./InPerson.tsx";
import { StaffCancelMatchDocument, StaffMatchDocument } from "./matches.generated.ts";
import { MatchTag } from "./MatchTable.tsx";
import { Explanation } from "./Propose.tsx";
import { StayActions } from "./StayActions.tsx";
import { useTexts } from "./texts.ts";
import type { Match } from "./types.ts";

export default function MatchPage() {
  const query = useQuery(
    StaffMatchDocument,
    { id: useParams().id! },
    { whole: ({ match }) => ({ after: match?.concerns }) },
  );
  useLive();
  return (
    <Loaded page query={query} pick={(data) => data.match}>
      {(match) => <MatchView match={match} />}
    </Loaded>
  );
}

function MatchView({ match }: { match: Match }) {
  const t = useTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const { id, guest, host, stay, ruleOverrides } = match;
  const incidents = useIncidentTexts();
  const subject = guest ?? host;
  const [isExplained, setExplained] = useState(false);
  const day = (label: string, date?: string | null) => date && { label, value: format.date(date) };
  return (
    <StaffPage
      title={t.pair(guest?.name ?? t.erased, host?.name ?? t.erased)}
      tabTitle={t.match}
      caption={t.match}
      back="/matches"
    >
      <OpenAlerts alerts={stillOpen(match.alerts)} />
      {match.onHold && host && <UnfitReasons host={host} />}
      {guest && (match.onHold || match.status === "STAYING") && <GuestHolds id={guest.id} />}
      <SummaryList
        rows={[
          { label: s.status, value: <MatchTag match={match} /> },
          { label: s.roles.GUEST, value: <PersonLink person={guest} /> },
          { label: s.roles.HOST, value: <PersonLink person={host} /> },
          match.heldUntil && { label: t.heldUntil, value: format.dateTime(match.heldUntil) },
          day(t.met, match.metAt),
          !stay && day(t.guestConfirmed, match.guestConfirmedAt),
          !stay && day(t.hostConfirmed, match.hostConfirmedAt),
          match.cancelledBy && { label: t.cancelledBy, value: t.parties[match.cancelledBy] },
          day(t.startedOn, stay?.startedOn),
          stay?.endedOn ? day(t.endedOn, stay.endedOn) : day(t.lastDay, stay?.plannedEndOn),
          day(t.nextCheckIn, stay?.nextCheckInOn),
          stay?.exit && { label: s.reason, value: t.exitReasons[stay.exit.reason] },
          stay?.exit && { label: t.destination, value: s.destinations[stay.exit.destination] },
          ruleOverrides.length > 0 && {
            label: t.overrides,
            value: ruleOverrides.map(({ id, ruleRef, reason, actor }) => (
              <div key={id} className="app-text">
                {reason}
                <Aside>
                  {ruleRef} · {actor?.name}
                </Aside>
              </div>
            )),
          },
        ]}
      />
      <Actions spaced>
        <StayActions match={match} />
        {subject && <RecordIncident personId={subject.id} matchId={id} />}
        {guest && host && (
          <Button
            variant="link"
            aria-expanded={isExplained}
            onClick={() => setExplained(!isExplained)}
          >
            {t.explain}
          </Button>
        )}
        {match.actions.includes("CANCEL_MATCH") && (
          <ReasonAction id={id} words={t.cancel} warning operation={StaffCancelMatchDocument} />
        )}
      </Actions>
      {isExplained && guest && host && <Explanation guestId={guest.id} hostId={host.id} />}
      {match.incidents.length > 0 && (
        <>
          <Heading>{incidents.title}</Heading>
          <IncidentList incidents={match.incidents} />
        </>
      )}
      {stay?.endedOn && <FollowUps matchId={id} />}
      <ResolvedConcerns concerns={match.concerns.nodes} />
      <Agreement match={match} />
      <InPerson match={match} side="guest" />
      <InPerson match={match} side="host" />
    </StaffPage>
  );
}
