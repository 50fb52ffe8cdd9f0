import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { useRequestTexts } from "../../forms/requests/texts.ts";
import { ErrorSummary } from "../../ui/index.ts";
import { Aside, Heading, PersonLink } from "../shared/StaffPage.tsx";
import { StuckFormRequestsDocument } from "./outsiders.generated.ts";
import { useOutsiderTexts } from "./texts.ts";

export function StuckRequests({ mine }: { mine: boolean }) {
  const t = useOutsiderTexts();
  const r = useRequestTexts();
  const { data, error } = useQuery(
    StuckFormRequestsDocument,
    {},
    { whole: (data) => ({ after: data.stuckFormRequests }) },
  );
  const me = data?.currentPerson?.id;
  const stuck = (data?.stuckFormRequests?.nodes ?? []).filter(
    ({ person }) => !mine || (person?.coordinatorId ?? me) === me,
  );
  if (stuck.length === 0) return <ErrorSummary error={error} />;
  return (
    <>
      <Heading>{t.stuck}</Heading>
      <ul className="staff-list">
        {stuck.map(({ id, name, status, problem, person, taskId, task }) => (
          <li key={id}>
            <PersonLink person={person} /> · <Link href={`/requests/${taskId}`}>{task?.title}</Link>
            <Aside>
              {name ?? r.nobody}: {r.states[problem ?? status]}
            </Aside>
          </li>
        ))}
      </ul>
    </>
  );
}
