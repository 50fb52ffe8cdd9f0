import { Link, useParams } from "wouter";
import { useQuery, type AlertKind } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { ButtonLink, Loaded, SummaryList, TextArea } from "../../ui/index.ts";
import { useIncidentTexts } from "../incidents/texts.ts";
import { EndStay } from "../matches/StayActions.tsx";
import { AlertMessages } from "../messages/AlertMessages.tsx";
import { LastContact } from "../notes/contacts.tsx";
import { PauseForSafety, UnfitReasons } from "../safety/Fitness.tsx";
import { GuestHolds } from "../safety/GuestHolds.tsx";
import { SafetyRecords } from "../safety/SafetyRecords.tsx";
import { useSafetyTexts } from "../safety/texts.ts";
import { Action } from "../shared/Action.tsx";
import { Actions, Aside, Heading, StaffPage, Warning } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { useLive } from "../shared/useLive.ts";
import { Acknowledge, isAboutServer, SeverityTag } from "./AlertList.tsx";
import {
  StaffAlertDocument,
  StaffResolveAlertDocument,
  type StaffAlertQuery,
} from "./alerts.generated.ts";
import { Contact } from "./Contact.tsx";
import { useAlertTexts } from "./texts.ts";

type Props = { alert: NonNullable<StaffAlertQuery["alert"]> };

const hostOf = ({ person, counterpart }: Props["alert"]) =>
  [person, counterpart].find((one) => one?.role === "HOST");

export default function AlertPage() {
  const query = useQuery(StaffAlertDocument, { id: useParams().id! });
  useLive();
  return (
    <Loaded page query={query} pick={(data) => data.alert}>
      {(alert) => <AlertView alert={alert} />}
    </Loaded>
  );
}

function AlertView({ alert }: Props) {
  const t = useAlertTexts();
  const safety = useSafetyTexts();
  const { person, counterpart, concern, responseId, task } = alert;
  const host = hostOf(alert);
  const incident = alert.incident ?? task?.incident;
  const incidents = useIncidentTexts();
  const isAboutPeople = !isAboutServer(alert);
  const hasSpoken = alert.kind === "CONCERN" || alert.kind === "ANSWER";
  return (
    <StaffPage title={alert.title} tabTitle={t.alert} caption={t.alert} back="/alerts">
      {concern && <p className="govuk-inset-text app-text">{concern.text}</p>}
      {incident ? (
        <p className="govuk-inset-text app-text">
          <Link href={`/incidents/${incident.id}`}>{incidents.incident}</Link>: {incident.summary}
        </p>
      ) : responseId ? (
        <p>
          <Link href={`/responses/${responseId}`}>{t.submission}</Link>
        </p>
      ) : (
        task && (
          <p>
            <Link href={`/tasks/${task.id}`}>{task.title}</Link>
          </p>
        )
      )}
      {counterpart && (
        <Warning>{hasSpoken ? t.keepFrom(counterpart.name, person.name) : t.keepApart}</Warning>
      )}
      {alert.restricted && isAboutPeople && <Warning>{t.restricted}</Warning>}
      <Facts alert={alert} />
      <Actions spaced>
        <Acknowledge alert={alert} primary />
      </Actions>

      {isAboutPeople && <Heading>{t.people}</Heading>}
      {isAboutPeople && <Contact person={person} />}
      {alert.kind === "NO_CONTACT" && <LastContact id={person.id} name={person.name} />}
      {counterpart && <Contact person={counterpart} isOther isFolded={hasSpoken} />}

      {alert.kind === "GUEST_HELD" && <GuestHolds id={person.id} />}
      <NextSteps alert={alert} />
      <AlertMessages alert={alert} />
      {host && <UnfitReasons host={host} />}
      {!!host?.safetyRecords.length && (
        <>
          <Heading>{safety.recordOf(host.name)}</Heading>
          <SafetyRecords records={host.safetyRecords} />
        </>
      )}
    </StaffPage>
  );
}

function NextSteps({ alert }: Props) {
  const t = useAlertTexts();
  const s = useStaffTexts();
  const { matchId, resolvedAt, staffActions } = alert;
  const host = hostOf(alert);
  const advice: Partial<Record<AlertKind, string>> = t.advice;
  const hasSteps = !resolvedAt || matchId || host?.staffActions.includes("PAUSE_FOR_SAFETY");
  return (
    <>
      {hasSteps && <Heading>{t.next}</Heading>}
      {!resolvedAt && !alert.clearedAt && advice[alert.kind] && <p>{advice[alert.kind]}</p>}
      <Actions spaced>
        {matchId && (
          <ButtonLink variant="secondary" href={`/matches/${matchId}`}>
            {s.seeMatch}
          </ButtonLink>
        )}
        {alert.kind === "SENDING_BLOCKED" && (
          <ButtonLink variant="secondary" href="/admin/deliveries?tab=PENDING">
            {t.seeDeliveries}
          </ButtonLink>
        )}
        {host && <PauseForSafety host={host} variant="secondary" />}
        {matchId && alert.match?.actions.includes("END_STAY") && <EndStay matchId={matchId} />}
        <Resolve alert={alert} />
      </Actions>
      {!resolvedAt && !staffActions.includes("RESOLVE_ALERT") && <p>{t.adminResolves}</p>}
    </>
  );
}

function Facts({ alert }: Props) {
  const t = useAlertTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const { acknowledgedAt, clearedAt, resolvedAt, resolution } = alert;
  const signed = (at: string, by?: { name: string } | null) =>
    [format.dateTime(at), by?.name].filter(Boolean).join(" · ");
  return (
    <SummaryList
      rows={[
        {
          label: s.status,
          value: (
            <>
              <SeverityTag alert={alert} /> {!acknowledgedAt && !resolvedAt && t.unacknowledged}
              {!acknowledgedAt && !resolvedAt && alert.severity === "URGENT" && (
                <Aside>{t.hourly}</Aside>
              )}
            </>
          ),
        },
        { label: t.raised, value: signed(alert.createdAt) },
        !resolvedAt && { label: t.owner, value: alert.owner?.name ?? t.admins },
        acknowledgedAt && {
          label: t.acknowledged,
          value: signed(acknowledgedAt, alert.acknowledger),
        },
        clearedAt && alert.kind !== "RULE" && { label: t.cleared, value: signed(clearedAt) },
        resolvedAt && { label: t.resolved, value: signed(resolvedAt, alert.resolver) },
        resolution && { label: t.resolution, value: <div className="app-text">{resolution}</div> },
      ]}
    />
  );
}

function Resolve({ alert }: Props) {
  const t = useAlertTexts();
  const s = useStaffTexts();
  const { id, holdsHome, restricted } = alert;
  const host = alert.matchId && hostOf(alert);
  const isKept = host && (holdsHome || alert.kind === "CONCERN" || alert.kind === "INCIDENT");
  const kept = restricted ? t.staysForAdmins : t.staysForStaff;
  return (
    <Action
      offered={alert.staffActions.includes("RESOLVE_ALERT")}
      variant="secondary"
      words={t.resolve}
      operation={StaffResolveAlertDocument}
      initial={{ resolution: "" }}
      variables={(values) => ({ id, ...values })}
    >
      {(bind) => (
        <>
          {host && holdsHome && <Warning>{t.freesHome(host.name)}</Warning>}
          <TextArea
            label={t.resolution}
            hint={isKept ? kept(host.name) : s.staffOnly}
            rows={4}
            {...bind("resolution")}
          />
        </>
      )}
    </Action>
  );
}
