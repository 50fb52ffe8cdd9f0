import { useEffect, useRef } from "react";
import { useQuery } from "../../api/index.ts";
import { Button, Details, Form, Loaded } from "../../ui/index.ts";
import { TaskFrame, type TaskProps } from "../task/TaskFrame.tsx";
import { useAction } from "../useAction.ts";
import { Booking } from "./Booking.tsx";
import { Done } from "./Done.tsx";
import {
  FinishLessonDocument,
  TrainingStepDocument,
  type TrainingStepQuery,
} from "./steps.generated.ts";
import { useStepTexts } from "./texts.ts";

interface Lesson {
  ref: string;
  title: string;
  body?: string | null;
  url?: string | null;
}

function LessonBody({ lesson: { body, url } }: { lesson: Lesson }) {
  const t = useStepTexts();
  return (
    <>
      {body && <p className="app-text">{body}</p>}
      {url && (
        <p>
          <a href={url} target="_blank" rel="noreferrer">
            {t.openLesson}
          </a>
        </p>
      )}
    </>
  );
}

function NextLesson({
  taskId,
  lesson,
  caption,
}: {
  taskId: string;
  lesson: Lesson;
  caption: string;
}) {
  const t = useStepTexts();
  const finish = useAction(FinishLessonDocument);
  const heading = useRef<HTMLHeadingElement>(null);
  const first = useRef(lesson.ref);
  // The button stays put while the lesson above it changes, which a reader could miss.
  useEffect(() => {
    if (lesson.ref !== first.current) heading.current?.focus();
  }, [lesson.ref]);
  return (
    <div className="app-card">
      <Form onSubmit={() => finish.run({ taskId, ref: lesson.ref })} error={finish.error}>
        <h2 className="govuk-heading-m" tabIndex={-1} ref={heading}>
          <span className="govuk-caption-m">{caption}</span> {lesson.title}
        </h2>
        <LessonBody lesson={lesson} />
        <Button type="submit" className="govuk-!-margin-bottom-1" pending={finish.pending}>
          {t.finishLesson}
        </Button>
      </Form>
    </div>
  );
}

const trainingOf = ({ task }: TrainingStepQuery) =>
  task?.__typename === "TrainingTask" ? task : null;

export default function TrainingTask({ task }: TaskProps) {
  const t = useStepTexts();
  const query = useQuery(
    TrainingStepDocument,
    { id: task.id },
    { whole: (data) => ({ after: trainingOf(data)?.freeSlots }) },
  );
  const isOpen = task.status !== "COMPLETE";
  return (
    <TaskFrame task={task}>
      {!isOpen && <Done />}
      <Loaded query={query} pick={trainingOf}>
        {({ lessons, booking, freeSlots: { nodes: slots } }) => {
          const next = lessons.find(({ doneAt }) => !doneAt);
          const toReread = lessons.filter(({ doneAt }) => doneAt || !isOpen);
          const hasClass = !lessons.length || slots.length > 0 || booking?.status === "BOOKED";
          return (
            <>
              {isOpen && next && (
                <NextLesson
                  taskId={task.id}
                  lesson={next}
                  caption={t.lesson(lessons.indexOf(next) + 1, lessons.length)}
                />
              )}
              {isOpen && hasClass && (
                <>
                  {next && <h2 className="govuk-heading-m">{t.orClass}</h2>}
                  <Booking taskId={task.id} booking={booking} slots={slots} none={t.noSlots} />
                </>
              )}
              {toReread.length > 0 && (
                <h2 className="govuk-heading-m">{isOpen ? t.finished : t.lessons}</h2>
              )}
              {toReread.map((lesson) => (
                <Details key={lesson.ref} summary={lesson.title}>
                  <LessonBody lesson={lesson} />
                </Details>
              ))}
            </>
          );
        }}
      </Loaded>
    </TaskFrame>
  );
}
