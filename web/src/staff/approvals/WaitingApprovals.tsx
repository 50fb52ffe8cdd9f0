import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Failure, Tag } from "../../ui/index.ts";
import { Aside, Heading } from "../shared/StaffPage.tsx";
import { StaffWaitingApprovalsDocument } from "./approvals.generated.ts";
import { useApprovalTexts } from "./texts.ts";

/** For Today. It draws nothing while none waits. */
export function WaitingApprovals() {
  const t = useApprovalTexts();
  const format = useFormat();
  const query = useQuery(
    StaffWaitingApprovalsDocument,
    {},
    { whole: (data) => ({ after: data.waitingApprovals }) },
  );
  const tasks = query.data?.waitingApprovals?.nodes ?? [];
  if (!tasks.length) return <Failure query={query} />;
  return (
    <>
      <Heading>{t.approvals}</Heading>
      <ul className="staff-list">
        {tasks.map((task) => (
          <li key={task.id}>
            <Link href={`/approvals/${task.personId}`}>{task.person?.name}</Link>{" "}
            {"approvers" in task && !task.approvers.length && <Tag colour="red">{t.nobody}</Tag>}
            <Aside>{t.since(format.date(task.updatedAt))}</Aside>
          </li>
        ))}
      </ul>
    </>
  );
}
