import { Link } from "wouter";
import type { StaffAction } from "../../api/index.ts";
import { useFormat } from "../../i18n/index.ts";
import { Hidden, Tag, TaskStatusTag } from "../../ui/index.ts";
import { useApprovalTexts } from "../approvals/texts.ts";
import { StaffRecordLessonDocument } from "../assist/assist.generated.ts";
import { useAssistTexts } from "../assist/texts.ts";
import { AskedLink } from "../outsiders/AskedLink.tsx";
import { GrantException } from "../safety/Fitness.tsx";
import { Action, ReasonAction } from "../shared/Action.tsx";
import { Actions, Aside, FileLinks } from "../shared/StaffPage.tsx";
import { useStaffTexts } from "../shared/texts.ts";
import { HostTimes } from "../slots/HostTimes.tsx";
import { Book, BookingActions } from "./bookingActions.tsx";
import { RecordCheck } from "./RecordCheck.tsx";
import {
  StaffCompleteDocument,
  StaffRedoDocument,
  StaffReopenDocument,
  StaffWaiveDocument,
  type StaffTaskFragment,
} from "./tasks.generated.ts";
import { useTexts } from "./texts.ts";

export function TaskLine({
  task,
  isHost,
  isMain,
}: {
  task: StaffTaskFragment;
  isHost: boolean;
  isMain: boolean;
}) {
  const t = useTexts();
  const s = useStaffTexts();
  const a = useAssistTexts();
  const wholeFile = useApprovalTexts().open;
  const format = useFormat();
  const { id, title, staffActions } = task;
  const can = (action: StaffAction) => staffActions.includes(action);
  const response = "response" in task ? task.response : undefined;
  const booking = "booking" in task ? task.booking : undefined;
  const lessons = "lessons" in task ? task.lessons : [];
  const nextLesson = task.canAssist && lessons.find(({ doneAt }) => !doneAt);
  const blank = "form" in task && task.status !== "COMPLETE" && task.form;
  const isVetting = isHost && (task.kind === "CHECK" || (task.kind === "FORM" && isMain));
  // A failed renewal leaves its task complete. Each adult's newest record comes first.
  const hasFailedSince =
    task.status === "COMPLETE" &&
    "records" in task &&
    task.records.some(
      (record, _, all) =>
        record.outcome === "FAILED" &&
        record === all.find(({ member }) => member?.name === record.member?.name),
    );
  const common = { id, subject: title };

  const facts = [
    task.completedAt && format.date(task.completedAt),
    response?.status === "DRAFT" && t.filledIn(response.percentComplete),
    booking && `${t.bookings[booking.status]}: ${format.dateTime(booking.slot.startsAt)}`,
    booking?.slot.place,
    task.waitingOn &&
      lessons.length > 0 &&
      t.lessons(lessons.filter(({ doneAt }) => doneAt).length, lessons.length),
    "expiresOn" in task && task.expiresOn && `${t.expiresOn} ${format.date(task.expiresOn)}`,
  ];
  return (
    <li>
      <div className="staff-line">
        {task.waitingOn ? <strong>{title}</strong> : <span>{title}</span>}
        {task.waived ? (
          <Tag colour="grey">{t.waived}</Tag>
        ) : hasFailedSince ? (
          <Tag colour="red">{t.outcomes.FAILED}</Tag>
        ) : (
          <TaskStatusTag status={task.status} waitingOn={task.waitingOn} />
        )}
      </div>
      <Aside>{facts.filter(Boolean).join(" · ")}</Aside>
      {"records" in task &&
        task.records.map(
          ({ id, member, outcome, checkedOn, recorder, evidence, responseId, files }) => (
            <div key={id} className="staff-quote staff-small">
              {[member?.name, t.outcomes[outcome], format.date(checkedOn), recorder?.name]
                .filter(Boolean)
                .join(" · ")}
              <Aside>{evidence}</Aside>
              <FileLinks files={files} />
              {responseId && <Link href={`/responses/${responseId}`}>{t.restsOn}</Link>}
            </div>
          ),
        )}
      <div className="staff-small">
        <Actions>
          {task.canAssist && task.kind === "FORM" && (
            <Link href={`/assist/${id}`}>
              {a.fillIn}
              <Hidden>{title}</Hidden>
            </Link>
          )}
          {"canFillIn" in task && task.canFillIn && (
            <Link href={`/fill/${id}`}>
              {t.fillIn}
              <Hidden>{title}</Hidden>
            </Link>
          )}
          {task.requests.length > 0 && <AskedLink taskId={id} title={title} />}
          {blank && (
            <Link href={`/print/form/${blank.id}`}>
              {a.printBlank}
              <Hidden>{title}</Hidden>
            </Link>
          )}
          {nextLesson && (
            <Action
              words={a.lesson}
              subject={nextLesson.title}
              operation={StaffRecordLessonDocument}
              variables={() => ({ id, ref: nextLesson.ref })}
            />
          )}
          {response?.reviews
            .filter(({ status }) => status === "PENDING")
            .map(({ id, title }) => (
              <Link key={id} href={`/reviews/${id}`}>
                {t.review}: {title}
              </Link>
            ))}
          {response && task.requests.length === 0 && (
            <Link href={`/responses/${response.id}`}>
              {t.answers}
              <Hidden>{title}</Hidden>
            </Link>
          )}
          {task.kind === "APPROVAL" && (
            <Link href={`/approvals/${task.personId}`}>{wholeFile}</Link>
          )}
          {task.matchId && <Link href={`/matches/${task.matchId}`}>{s.seeMatch}</Link>}
          {booking && (
            <BookingActions
              id={booking.id}
              startsAt={booking.slot.startsAt}
              subject={title}
              staffActions={staffActions}
            />
          )}
          {isHost && task.canAssist && task.kind === "MEETING" && task.matchId && (
            <HostTimes {...common} />
          )}
          {can("BOOK_SLOT") && <Book {...common} />}
          {can("RECORD_CHECK") && (
            <RecordCheck {...common} isHost={isHost} adults={"adults" in task ? task.adults : []} />
          )}
          <GrantException task={task} />
          {can("COMPLETE_TASK") && (
            <ReasonAction {...common} words={t.complete} operation={StaffCompleteDocument} />
          )}
          {can("CLONE_FORM") && (
            <ReasonAction
              {...common}
              words={t.redo}
              field={t.message}
              operation={StaffRedoDocument}
            />
          )}
          {can("REOPEN_TASK") && (
            <ReasonAction
              {...common}
              words={t.reopen}
              field={t.message}
              operation={StaffReopenDocument}
            />
          )}
          {can("WAIVE_TASK") && (
            <ReasonAction
              {...common}
              words={t.waive}
              caution={isVetting && t.waivesVetting}
              required
              operation={StaffWaiveDocument}
            />
          )}
        </Actions>
      </div>
    </li>
  );
}
