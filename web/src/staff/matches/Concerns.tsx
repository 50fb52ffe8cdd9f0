import { useFormat } from "../../i18n/index.ts";
import { Aside, Heading, PersonLink } from "../shared/StaffPage.tsx";
import type { StaffConcernFragment } from "./matches.generated.ts";
import { useTexts } from "./texts.ts";

/** The concerns of a match that are over. An open one is drawn, and resolved, as its alert. */
export function ResolvedConcerns({ concerns }: { concerns: StaffConcernFragment[] }) {
  const t = useTexts();
  const format = useFormat();
  if (!concerns.some(({ resolvedAt }) => resolvedAt)) return null;
  return (
    <div className="govuk-!-margin-bottom-6">
      <Heading>{t.concerns}</Heading>
      {concerns.map(
        ({ id, text, person, createdAt, resolvedAt }) =>
          resolvedAt && (
            <div key={id} className="staff-quote">
              <Aside>
                <PersonLink person={person} /> · {format.dateTime(createdAt)}
              </Aside>
              <p className="app-text">{text}</p>
              <Aside>
                {t.resolved}: {format.date(resolvedAt)}
              </Aside>
            </div>
          ),
      )}
    </div>
  );
}
