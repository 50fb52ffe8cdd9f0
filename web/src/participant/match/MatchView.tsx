import { useQuery, useSubscription } from "../../api/index.ts";
import { useViewer } from "../../session/session.ts";
import { useFormat } from "../../i18n/index.ts";
import { ButtonLink, Loaded, Page, SummaryList } from "../../ui/index.ts";
import { OwnTasksChangedDocument } from "../live.generated.ts";
import { Agreement } from "./Agreement.tsx";
import { BackOut, Answer } from "./Answer.tsx";
import { Counterpart } from "./Counterpart.tsx";
import { useHoldWords } from "./hold.ts";
import { OwnMatchPageDocument, type OwnMatchFragment } from "./match.generated.ts";
import { useMatchTexts } from "./texts.ts";

/** The title and first sentence, which say where the match stands for this side. */
function useWords({ status, onHold, actions, tasks }: OwnMatchFragment): string[] {
  const t = useMatchTexts();
  const isHost = useViewer().role === "HOST";
  const holdWords = useHoldWords();
  const isAtAgreement = tasks.some(({ kind, waitingOn }) => kind === "AGREEMENT" && waitingOn);
  if (onHold) return holdWords(status);
  if (actions.includes("CONFIRM")) return t.toConfirm;
  if (status === "ACCEPTED" && isAtAgreement) return t.confirmed;
  if (status === "CHOSEN" && isHost) return t.hostAsked;
  return [status === "STAYING" && isHost ? t.hosting : t.titles[status], t.leads[status]];
}

function Match({ match, caption }: { match: OwnMatchFragment; caption?: string }) {
  const t = useMatchTexts();
  const format = useFormat();
  const [title, lead] = useWords(match);
  const { agreement, onHold, stay } = match;
  const heldUntil = !onHold && match.heldUntil;
  const day = (label: string, date?: string | null) => date && { label, value: format.date(date) };
  const paper = agreement && <Agreement match={match} agreement={agreement} />;
  const concern = (
    <>
      <h2 className="govuk-heading-m">{t.wrong}</h2>
      <p>{t.wrongHelp}</p>
      <ButtonLink href={`/concerns?match=${match.id}`} variant="secondary">
        {t.raise}
      </ButtonLink>
    </>
  );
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
      {onHold ? (
        <BackOut match={match} variant="secondary" label={t.leave} />
      ) : (
        <Answer match={match} />
      )}
      {stay ? concern : paper}
      <Counterpart match={match} />
      {stay ? paper : concern}
      {!onHold && !match.actions.includes("ACCEPT") && !match.actions.includes("CONFIRM") && (
        <div className="govuk-body">
          <BackOut match={match} variant="link" label={t.backOut} />
        </div>
      )}
    </Page>
  );
}

/** A match as its guest or host sees it, from the first question to the end of the stay. */
export function MatchView({ id, caption }: { id: string; caption?: string }) {
  const query = useQuery(OwnMatchPageDocument, { id });
  useSubscription(OwnTasksChangedDocument, {}, query.refetch);
  return (
    <Loaded page query={query} pick={(data) => data.match}>
      {(match) => <Match match={match} caption={caption} />}
    </Loaded>
  );
}
