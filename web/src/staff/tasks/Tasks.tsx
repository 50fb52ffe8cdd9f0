import { useQuery } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Details, Loaded } from "../../ui/index.ts";
import { ReasonAction } from "../shared/Action.tsx";
import { Actions, Heading } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { TaskLine } from "./TaskLine.tsx";
import {
  StaffDeclineDocument,
  StaffPauseDocument,
  StaffResumeDocument,
  StaffTasksDocument,
  StaffWithdrawDocument,
  type StaffTasksQuery,
} from "./tasks.generated.ts";
import { useTexts } from "./texts.ts";

type Enrollment = NonNullable<StaffTasksQuery["enrollments"]>["nodes"][number];

export function Tasks({ id }: { id: string }) {
  const t = useTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const query = useQuery(
    StaffTasksDocument,
    { id },
    { whole: (data) => ({ after: data.enrollments }) },
  );
  return (
    <Loaded query={query} pick={(data) => data.enrollments?.nodes} empty={t.none}>
      {(enrollments, { person }) => {
        const main = enrollments.find(({ purpose }) => purpose === "MAIN");
        const current = enrollments.filter((one) => one === main || one.staffActions.length > 0);
        return (
          <>
            {current.map((one) => (
              <Groups key={one.id} enrollment={one} person={person} />
            ))}
            {enrollments
              .filter((one) => !current.includes(one))
              .map((one) => (
                <Details
                  key={one.id}
                  summary={`${t.purposes[one.purpose]}, ${format.date(one.createdAt)}: ${s.caseStatus[one.status]}`}
                >
                  <Groups enrollment={one} person={person} />
                </Details>
              ))}
          </>
        );
      }}
    </Loaded>
  );
}

function Groups({
  enrollment: { id, purpose, taskGroups, staffActions },
  person,
}: {
  enrollment: Enrollment;
  person: StaffTasksQuery["person"];
}) {
  const t = useTexts();
  const isHost = person?.role === "HOST";
  const hasGuest = !!person?.stays.totalCount;
  const actions = [
    ["PAUSE_ENROLLMENT", t.pause, StaffPauseDocument, false],
    ["RESUME_ENROLLMENT", t.resume, StaffResumeDocument, false],
    ["WITHDRAW_ENROLLMENT", t.withdraw, StaffWithdrawDocument, true],
    ["DECLINE_ENROLLMENT", t.decline, StaffDeclineDocument, true],
  ] as const;
  return (
    <>
      {taskGroups.map(({ id, title, tasks }) => (
        <div key={id}>
          <Heading>{title}</Heading>
          <ul className="staff-list">
            {tasks.map((task) => (
              <TaskLine key={task.id} task={task} isHost={isHost} isMain={purpose === "MAIN"} />
            ))}
          </ul>
        </div>
      ))}
      <Actions spaced>
        {actions.map(
          ([action, words, operation, warning]) =>
            staffActions.includes(action) && (
              <ReasonAction<unknown>
                key={action}
                variant="secondary"
                caution={
                  action === "DECLINE_ENROLLMENT" &&
                  purpose === "MAIN" &&
                  (hasGuest ? t.declinesHost : t.declines)
                }
                subject={t.purposes[purpose]}
                {...{ id, words, operation, warning }}
              />
            ),
        )}
      </Actions>
    </>
  );
}
