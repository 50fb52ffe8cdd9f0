import { Link } from "wouter";
import { useFormat } from "../../i18n/index.ts";
import { classes, Tag, TaskStatusTag, useCommonTexts } from "../../ui/index.ts";
import type { DashboardEnrollmentFragment, DashboardTaskFragment } from "./Dashboard.generated.ts";
import { useDashboardTexts } from "./texts.ts";

function Step({ task, isHeldUp }: { task: DashboardTaskFragment; isHeldUp: boolean }) {
  const { id, title, status, waitingOn, waived, dueOn } = task;
  const format = useFormat();
  const t = useDashboardTexts();
  const common = useCommonTexts();
  const isLocked = status === "LOCKED";
  return (
    <li
      className={classes("govuk-task-list__item", !isLocked && "govuk-task-list__item--with-link")}
    >
      <div className="govuk-task-list__name-and-hint">
        {isLocked ? (
          title
        ) : (
          <Link
            href={`/tasks/${id}`}
            className="govuk-task-list__link"
            aria-describedby={`status-${id}`}
          >
            {title}
          </Link>
        )}
        {dueOn && <div className="govuk-task-list__hint">{t.renewal(format.date(dueOn))}</div>}
      </div>
      <div
        id={`status-${id}`}
        className={classes(
          "govuk-task-list__status",
          isLocked && "govuk-task-list__status--cannot-start-yet",
        )}
      >
        {isLocked ? (
          common.taskStatus.LOCKED
        ) : waived ? (
          t.waived
        ) : isHeldUp && waitingOn ? (
          <Tag colour="grey">{t.onHold}</Tag>
        ) : (
          <TaskStatusTag status={status} waitingOn={waitingOn} />
        )}
      </div>
    </li>
  );
}

/** An enrollment's groups and their tasks. */
export function Steps({
  enrollment: { purpose, taskGroups },
  isHeldUp,
}: {
  enrollment: DashboardEnrollmentFragment;
  isHeldUp(task: DashboardTaskFragment): boolean;
}) {
  const t = useDashboardTexts();
  const tasks = taskGroups.flatMap((group) => group.tasks);
  return (
    <>
      <h2 className="govuk-heading-m govuk-!-margin-bottom-2">{t.purpose[purpose]}</h2>
      {tasks.length > 1 && (
        <p className="app-muted">
          {t.done(tasks.filter(({ status }) => status === "COMPLETE").length, tasks.length)}
        </p>
      )}
      {taskGroups.map(({ id, title, description, anyOrder, tasks }) => (
        <div key={id}>
          {!["CHECK_IN", "RENEWAL", "EXTRA_FORM", "FOLLOW_UP"].includes(purpose) && (
            <h3 className="govuk-heading-s">{title}</h3>
          )}
          {description && <p className="app-text">{description}</p>}
          {anyOrder && tasks.filter(({ waitingOn }) => waitingOn).length > 1 && (
            <p className="app-muted">{t.anyOrder}</p>
          )}
          <ul className="govuk-task-list">
            {tasks.map((task) => (
              <Step key={task.id} task={task} isHeldUp={isHeldUp(task)} />
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}
