import { Link } from "wouter";
import { useFormat } from "../../i18n/index.ts";
import { classes } from "../../ui/index.ts";
import { ReasonAction } from "../shared/Action.tsx";
import { Actions, Aside, Heading, PersonLink } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { StaffResolveConcernDocument, type StaffConcernFragment } from "./matches.generated.ts";
import { useTexts } from "./texts.ts";

export function Concerns({
  concerns,
  linked,
}: {
  concerns: StaffConcernFragment[];
  linked?: boolean;
}) {
  const t = useTexts();
  const s = useStaffTexts();
  const format = useFormat();
  if (concerns.length === 0) return null;
  return (
    <div className="govuk-!-margin-bottom-6">
      <Heading>{t.concerns}</Heading>
      {concerns.map(({ id, matchId, text, person, createdAt, resolvedAt }) => (
        <div key={id} className={classes("staff-quote", !resolvedAt && "staff-quote--alert")}>
          <Aside>
            <PersonLink person={person} /> · {format.dateTime(createdAt)}
          </Aside>
          <p className="app-text">{text}</p>
          <Actions>
            {linked && <Link href={`/matches/${matchId}`}>{s.seeMatch}</Link>}
            {resolvedAt ? (
              <Aside>
                {t.resolved}: {format.date(resolvedAt)}
              </Aside>
            ) : (
              <ReasonAction
                id={id}
                words={t.resolve}
                subject={person.name}
                field={t.resolution}
                required
                operation={StaffResolveConcernDocument}
              />
            )}
          </Actions>
        </div>
      ))}
    </div>
  );
}
