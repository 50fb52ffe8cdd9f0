import { Link } from "wouter";
import { useViewer } from "../../session/session.ts";
import { Inset } from "../../ui/index.ts";
import { TaskFrame, type TaskProps } from "../task/TaskFrame.tsx";
import { Candidates } from "./Candidates.tsx";
import { MatchView } from "./MatchView.tsx";
import { useMatchTexts } from "./texts.ts";

/** The page of the match task and of the agreement task: both follow their match. */
export default function MatchTask({ task }: TaskProps) {
  const t = useMatchTexts();
  const { role } = useViewer();
  // With a match, the task's description ("choose a host") is behind them.
  if (task.matchId) return <MatchView id={task.matchId} caption={task.title} />;
  return (
    <TaskFrame task={task}>
      {role === "GUEST" ? (
        <Candidates />
      ) : (
        <>
          <Inset>{t.noGuestYet}</Inset>
          <p>
            <Link href="/my-home">{t.changeHome}</Link>
          </p>
        </>
      )}
    </TaskFrame>
  );
}
