import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { AnswersView } from "../../forms/AnswersView.tsx";
import { Provenance } from "../../forms/Provenance.tsx";
import { useFormat } from "../../i18n/index.ts";
import { Failure, Loaded } from "../../ui/index.ts";
import { OpenAlerts } from "../alerts/AlertList.tsx";
import { PersonDuplicatesDocument } from "../duplicates/duplicates.generated.ts";
import { PersonDuplicates } from "../duplicates/PersonDuplicates.tsx";
import { UnfitReasons } from "../safety/Fitness.tsx";
import { StaffPersonSafetyDocument } from "../safety/safety.generated.ts";
import { SafetyRecords } from "../safety/SafetyRecords.tsx";
import { useSafetyTexts } from "../safety/texts.ts";
import { useEventWords } from "../shared/events.ts";
import { Aside, Heading } from "../shared/StaffPage.tsx";
import {
  StaffApprovalAlertsDocument,
  StaffApprovalAnswersDocument,
  StaffApprovalEventsDocument,
} from "./approvals.generated.ts";
import { useApprovalTexts } from "./texts.ts";

type Props = { id: string };

/** Open alerts, unfitness, likely duplicates and exceptions. */
export function Warnings({ id }: Props) {
  const t = useSafetyTexts();
  const safety = useQuery(StaffPersonSafetyDocument, { id });
  const duplicates = useQuery(PersonDuplicatesDocument, { id });
  return (
    <Loaded query={safety} pick={(data) => data.person}>
      {(person) => (
        <>
          <OpenAlerts alerts={person.openAlerts} />
          <UnfitReasons
            host={{
              ...person,
              unfitReasons: person.unfitReasons.filter(({ reason }) => reason !== "NOT_APPROVED"),
            }}
          />
          <PersonDuplicates id={id} query={duplicates} />
          {person.safetyRecords.length > 0 && (
            <>
              <Heading>{t.record}</Heading>
              <SafetyRecords records={person.safetyRecords} />
            </>
          )}
        </>
      )}
    </Loaded>
  );
}

/** Whoever did the checks may also have closed an alert, so the approver reads how. */
export function ResolvedAlerts({ id }: Props) {
  const t = useApprovalTexts();
  const format = useFormat();
  const query = useQuery(
    StaffApprovalAlertsDocument,
    { id },
    { whole: (data) => ({ after: data.alerts }) },
  );
  const alerts = query.data?.alerts?.nodes.filter(({ resolution }) => resolution) ?? [];
  if (!alerts.length) return <Failure query={query} />;
  return (
    <>
      <Heading>{t.resolved}</Heading>
      <ul className="staff-list">
        {alerts.map(({ id, title, resolvedAt, resolver, resolution }) => (
          <li key={id}>
            <Link href={`/alerts/${id}`}>{title}</Link>
            <Aside>
              {[resolvedAt && format.date(resolvedAt), resolver?.name].filter(Boolean).join(" · ")}
            </Aside>
            <div className="staff-quote app-text">{resolution}</div>
          </li>
        ))}
      </ul>
    </>
  );
}

export function EarlierDecisions({ id }: Props) {
  const t = useApprovalTexts();
  const format = useFormat();
  const wordsFor = useEventWords();
  const query = useQuery(
    StaffApprovalEventsDocument,
    { id },
    { whole: (data) => ({ after: data.events }) },
  );
  const events = query.data?.events?.nodes ?? [];
  if (!events.length) return <Failure query={query} />;
  return (
    <>
      <Heading>{t.decisions}</Heading>
      <ul className="staff-list">
        {events.map((event) => (
          <li key={event.id}>
            {[wordsFor(event), event.task?.title].filter(Boolean).join(": ")}
            <Aside>
              {[format.date(event.createdAt), event.actor?.name].filter(Boolean).join(" · ")}
            </Aside>
            {event.reason && <div className="staff-quote app-text">{event.reason}</div>}
          </li>
        ))}
      </ul>
    </>
  );
}

export function Answers({ id }: Props) {
  const query = useQuery(StaffApprovalAnswersDocument, { id });
  return (
    <Loaded query={query} pick={(data) => data.formResponse}>
      {({ form, ...view }) => (
        <>
          <Provenance response={view} />
          <AnswersView {...view} definition={form.localizedDefinition} />
        </>
      )}
    </Loaded>
  );
}
