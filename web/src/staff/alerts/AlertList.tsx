import { Link } from "wouter";
import { useMutation, type AlertSeverity } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Button, ErrorText, Hidden, Tag, type TagColour } from "../../ui/index.ts";
import { announce, Aside, Heading, PersonLink } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { excerpt } from "../shared/values.ts";
import { StaffAcknowledgeDocument, type StaffAlertLineFragment } from "./alerts.generated.ts";
import { useAlertTexts } from "./texts.ts";

type Alert = StaffAlertLineFragment;
type Brief = Pick<Alert, "id" | "title" | "severity">;

/** Gravest first. */
const colours: Record<AlertSeverity, TagColour> = {
  URGENT: "red",
  IMPORTANT: "orange",
  ROUTINE: "grey",
};
const rank = ({ severity }: Brief) => Object.keys(colours).indexOf(severity);

/** These name an admin only because every alert names someone. */
export const isAboutServer = ({ kind }: Pick<Alert, "kind">) =>
  ["SENDING_BLOCKED", "BACKUPS_STOPPED", "NO_BACKUPS"].includes(kind);

/** The open ones of a match's alerts, gravest first. */
export const stillOpen = <One extends Brief & Pick<Alert, "resolvedAt">>(alerts: One[]) =>
  alerts.filter(({ resolvedAt }) => !resolvedAt).sort((a, b) => rank(a) - rank(b));

export function SeverityTag({ alert }: { alert: Brief & { resolvedAt?: string | null } }) {
  const t = useAlertTexts();
  if (alert.resolvedAt) return <Tag colour="grey">{t.resolved}</Tag>;
  return <Tag colour={colours[alert.severity]}>{t.severities[alert.severity]}</Tag>;
}

/** For a line of a table: the first of these alerts, and how many more there are. */
export function GravestAlert({ alerts: [alert, ...others] }: { alerts: Brief[] }) {
  const t = useAlertTexts();
  return (
    alert && (
      <div className="govuk-!-margin-bottom-2">
        <SeverityTag alert={alert} /> <Link href={`/alerts/${alert.id}`}>{alert.title}</Link>{" "}
        {others.length > 0 && t.more(others.length)}
      </div>
    )
  );
}

/** One press, with no dialog: it only says who is dealing with the alert. */
export function Acknowledge({ alert, primary }: { alert: Alert; primary?: boolean }) {
  const t = useAlertTexts();
  const { run, pending, error } = useMutation(StaffAcknowledgeDocument);
  if (!alert.staffActions.includes("ACKNOWLEDGE_ALERT")) return null;
  return (
    <>
      <Button
        variant={primary ? "primary" : "secondary"}
        pending={pending}
        onClick={async () => (await run({ id: alert.id })) && announce(t.isYours)}
      >
        {t.acknowledge}
        <Hidden>
          {alert.title}: {alert.person.name}
        </Hidden>
      </Button>
      {error && (
        <p role="alert" className="govuk-error-message">
          <ErrorText error={error} />
        </p>
      )}
    </>
  );
}

function AlertLine({ alert }: { alert: Alert }) {
  const t = useAlertTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const { id, title, severity, person, counterpart, concern, owner, resolvedAt } = alert;
  const facts = resolvedAt
    ? [format.dateTime(resolvedAt), t.severities[severity]]
    : [
        format.dateTime(alert.createdAt),
        `${t.owner}: ${owner?.name ?? t.admins}`,
        alert.acknowledgedAt && t.acknowledged,
      ];
  return (
    <li className={`staff-alert staff-alert--${resolvedAt ? "grey" : colours[severity]}`}>
      <div>
        <div>
          <SeverityTag alert={alert} />{" "}
          <Link href={`/alerts/${id}`}>
            <strong>{title}</strong>
          </Link>
        </div>
        {!isAboutServer(alert) && (
          <div className="staff-small">
            {s.roles[person.role]}: <PersonLink person={person} />
            {counterpart && (
              <>
                {" · "}
                {s.roles[counterpart.role]}: <PersonLink person={counterpart} />
              </>
            )}
          </div>
        )}
        {concern && <div className="staff-small app-text">“{excerpt(concern.text, 160)}”</div>}
        <Aside>{facts.filter(Boolean).join(" · ")}</Aside>
      </div>
      <Acknowledge alert={alert} />
    </li>
  );
}

export function AlertList({ alerts }: { alerts: Alert[] }) {
  return (
    <ul className="staff-alerts">
      {alerts.map((alert) => (
        <AlertLine key={alert.id} alert={alert} />
      ))}
    </ul>
  );
}

/** For the top of a page. It draws nothing for none. */
export function OpenAlerts({ alerts, title }: { alerts: Alert[]; title?: string }) {
  const t = useAlertTexts();
  return (
    alerts.length > 0 && (
      <>
        <Heading>{title ?? t.open}</Heading>
        <AlertList alerts={alerts} />
      </>
    )
  );
}
