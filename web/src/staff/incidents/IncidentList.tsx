import { Link } from "wouter";
import { useFormat } from "../../i18n/index.ts";
import { Tag } from "../../ui/index.ts";
import { Aside, PersonLink } from "../shared/StaffPage.tsx";
import { excerpt } from "../shared/values.ts";
import type { StaffIncidentLineFragment as Incident } from "./incidents.generated.ts";
import { useIncidentTexts } from "./texts.ts";

export const isOpen = ({ alert }: Incident) => !!alert && !alert.resolvedAt;

export function IncidentTags({ incident }: { incident: Incident }) {
  const t = useIncidentTexts();
  return (
    <span>
      {incident.isSerious && <Tag colour="red">{t.serious}</Tag>}{" "}
      {isOpen(incident) ? <Tag colour="yellow">{t.open}</Tag> : <Tag colour="grey">{t.closed}</Tag>}
    </span>
  );
}

export function IncidentPeople({ incident: { person, match } }: { incident: Incident }) {
  return (
    <>
      <PersonLink person={person} />
      {match?.host && match.host.id !== person.id && (
        <>
          {" · "}
          <PersonLink person={match.host} />
        </>
      )}
    </>
  );
}

export function IncidentList({ incidents }: { incidents: Incident[] }) {
  const t = useIncidentTexts();
  const format = useFormat();
  return (
    <ul className="staff-list">
      {incidents.map((incident) => (
        <li key={incident.id}>
          <div className="staff-line">
            <Link href={`/incidents/${incident.id}`}>{t.on(format.date(incident.occurredOn))}</Link>
            <IncidentTags incident={incident} />
          </div>
          <div className="app-text">{excerpt(incident.summary, 200)}</div>
          <Aside>
            <IncidentPeople incident={incident} />
          </Aside>
        </li>
      ))}
    </ul>
  );
}
