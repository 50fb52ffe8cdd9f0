import { Link, useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { AnswersView } from "../../forms/AnswersView.tsx";
import { useFormat } from "../../i18n/index.ts";
import { useViewer } from "../../session/session.ts";
import { ButtonLink, Empty, Loaded, SummaryList } from "../../ui/index.ts";
import { MoveOut } from "../matches/StayActions.tsx";
import { Action } from "../shared/Action.tsx";
import { Actions, Heading, StaffPage } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useLive } from "../shared/useLive.ts";
import { AddFollowUp, FollowUp } from "./FollowUps.tsx";
import { IncidentPeople, IncidentTags, isOpen } from "./IncidentList.tsx";
import {
  StaffEscalateIncidentDocument,
  StaffIncidentDocument,
  type StaffIncidentQuery,
} from "./incidents.generated.ts";
import { useIncidentTexts } from "./texts.ts";

type Props = { incident: NonNullable<StaffIncidentQuery["incident"]> };

export default function IncidentPage() {
  const query = useQuery(StaffIncidentDocument, { id: useParams().id! });
  useLive();
  return (
    <Loaded page query={query} pick={(data) => data.incident}>
      {(incident) => <IncidentView incident={incident} />}
    </Loaded>
  );
}

function IncidentView({ incident }: Props) {
  const t = useIncidentTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const { id, match, alert, followUps, reportTask, recorder } = incident;
  const isMineToWrite = useViewer().id === incident.recorderId && !!reportTask?.waitingOn;
  return (
    <StaffPage
      title={t.on(format.date(incident.occurredOn))}
      tabTitle={t.incident}
      back="/incidents"
    >
      <p className="govuk-inset-text app-text">{incident.summary}</p>
      <p>{t.unseen}</p>
      <SummaryList
        rows={[
          { label: s.status, value: <IncidentTags incident={incident} /> },
          { label: t.about, value: <IncidentPeople incident={incident} /> },
          {
            label: t.recorded,
            value: [format.dateTime(incident.createdAt), recorder?.name].join(" · "),
          },
          alert?.resolution && {
            label: t.resolution,
            value: <div className="app-text">{alert.resolution}</div>,
          },
        ]}
      />
      <Actions spaced>
        {isMineToWrite && <ButtonLink href={`/fill/${reportTask.id}`}>{t.writeReport}</ButtonLink>}
        {match?.actions.includes("END_STAY") && <MoveOut matchId={match.id} />}
        <Action
          offered={!incident.isSerious}
          variant="secondary"
          words={t.escalate}
          operation={StaffEscalateIncidentDocument}
          variables={() => ({ id })}
        />
        {alert && isOpen(incident) && <Link href={`/alerts/${alert.id}`}>{t.seeAlert}</Link>}
        {match && <Link href={`/matches/${match.id}`}>{s.seeMatch}</Link>}
      </Actions>

      <Heading>{t.followUps}</Heading>
      {followUps.length === 0 ? (
        <Empty>{t.noFollowUps}</Empty>
      ) : (
        <ul className="staff-list">
          {followUps.map((followUp) => (
            <li key={followUp.id}>
              <FollowUp followUp={followUp} />
            </li>
          ))}
        </ul>
      )}
      <Actions spaced>
        <AddFollowUp incidentId={id} />
      </Actions>
      <Report incident={incident} />
    </StaffPage>
  );
}

function Report({ incident: { reportTask } }: Props) {
  const t = useIncidentTexts();
  if (!reportTask) return null;
  const response = "response" in reportTask ? reportTask.response : undefined;
  return (
    <>
      <Heading>{t.report}</Heading>
      {response?.status === "SUBMITTED" ? (
        <>
          {response.pdf && (
            <p>
              <a href={response.pdf.url}>{t.pdf}</a>
            </p>
          )}
          <AnswersView
            {...response}
            definition={response.form.localizedDefinition}
            headingLevel={3}
          />
        </>
      ) : (
        <Empty>{t.notWritten}</Empty>
      )}
    </>
  );
}
