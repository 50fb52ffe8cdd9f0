import { Link } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded } from "../../ui/index.ts";
import { TaskFrame, type TaskProps } from "../task/TaskFrame.tsx";
import { Booking } from "./Booking.tsx";
import { Done } from "./Done.tsx";
import { HostTimes } from "./HostTimes.tsx";
import { MeetingStepDocument, type MeetingStepQuery } from "./steps.generated.ts";
import { useStepTexts } from "./texts.ts";

const meetingOf = ({ task }: MeetingStepQuery) =>
  task?.__typename === "MeetingTask" ? task : null;

export default function MeetingTask({ task }: TaskProps) {
  const t = useStepTexts();
  const isComplete = task.status === "COMPLETE";
  const isOnHold = task.match?.onHold;
  const query = useQuery(
    MeetingStepDocument,
    { id: task.id },
    { skip: isComplete, whole: (data) => ({ after: meetingOf(data)?.freeSlots }) },
  );
  return (
    <TaskFrame task={task}>
      {isComplete ? (
        <Done />
      ) : (
        <Loaded query={query} pick={meetingOf}>
          {({ booking, freeSlots, offeredTimes }) => (
            <>
              <Booking
                taskId={task.id}
                booking={booking}
                slots={isOnHold ? [] : freeSlots.nodes}
                none={
                  isOnHold ? undefined : task.waitingOn === "OTHER_PARTY" ? t.guestPicks : t.noSlots
                }
              />
              {!isOnHold && offeredTimes.length > 0 && (
                <HostTimes taskId={task.id} times={offeredTimes} />
              )}
            </>
          )}
        </Loaded>
      )}
      {task.matchId && (
        <p>
          <Link href={`/matches/${task.matchId}`}>{t.seeMatch}</Link>
        </p>
      )}
    </TaskFrame>
  );
}
