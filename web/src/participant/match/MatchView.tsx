import { useQuery, useSubscription } from "../../api/index.ts";
import { useViewer } from "../../app/session.ts";
import { useFormat } from "../../i18n/index.ts";
import { Loaded, Page, SummaryList } from "../../ui/index.ts";
import { OwnTasksChangedDocument } from "../live.generated.ts";
import { Agreement } from "./Agreement.tsx";
import { BackOut, Answer } from "./Answer.tsx";
import { Concerns } from "./Concerns.tsx";
import { Counterpart } from "./Counterpart.tsx";
import { OwnMatchPageDocument, type OwnMatchFragment } from "./match.generated.ts";
import { useMatchTexts } from "./texts.ts";

/** The title and first sentence, which say where the match stands for this side. */
function useWords({ status, actions, tasks }: OwnMatchFragment): string[] {
  const t = useMatchTexts();
  const isHost = useViewer().role === "HOST";
  const isAtAgreement = tasks.some(({ kind, waitingOn }) => kind === "AGREEMENT" && waitingOn);
  if (actions.includes("CONFIRM")) return t.toConfirm;
  if (status === "ACCEPTED" && isAtAgreement) return t.confirmed;
  if (status === "CHOSEN" && isHost) return t.hostAsked;
  return [status === "STAYING" && isHost ? t.hosting : t.titles[status], t.leads[status]];
}

function Match({ match, caption }: { match: OwnMatchFragment; caption?: string }) {
  const t = useMatchTexts();
  const format = useFormat();
  const [title, lead] = useWords(match);
  const { agreement, counterpart, heldUntil, stay } = match;
  const day = (label: string, date?: string | null) => date && { label, value: format.date(date) };
  const paper = agreement && <Agreement match={match} agreement={agreement} />;
  return (
    <Page title={title} caption={caption} back="/">
      <p>
        {lead} {heldUntil && t.answerBy(format.dateTime(heldUntil))}
      </p>
      {stay && (
        <SummaryList
          rows={[
            day(t.started, stay.startedOn),
            day(t.ended, stay.endedOn) || day(t.plannedEnd, stay.plannedEndOn),
            !stay.endedOn && day(t.nextCheckIn, stay.nextCheckInOn),
          ]}
        />
      )}
      <Answer match={match} />
      {stay ? <Concerns match={match} /> : paper}
      {counterpart && <Counterpart profile={counterpart} isOpen={!!heldUntil} />}
      {stay ? paper : <Concerns match={match} />}
      {!match.actions.includes("ACCEPT") && !match.actions.includes("CONFIRM") && (
        <div className="govuk-body">
          <BackOut match={match} variant="link" label={t.backOut} />
        </div>
      )}
    </Page>
  );
}

/** A match as its guest or host sees it, from the first question to the end of the stay. */
export function MatchView({ id, caption }: { id: string; caption?: string }) {
  const query = useQuery(
    OwnMatchPageDocument,
    { id },
    { whole: ({ match }) => ({ after: match?.concerns }) },
  );
  useSubscription(OwnTasksChangedDocument, {}, query.refetch);
  return (
    <Loaded page query={query} pick={(data) => data.match}>
      {(match) => <Match match={match} caption={caption} />}
    </Loaded>
  );
}
