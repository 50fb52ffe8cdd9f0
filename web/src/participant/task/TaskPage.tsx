import { lazy, Suspense, type ComponentType } from "react";
import { useParams } from "wouter";
import { useQuery } from "../../api/index.ts";
import { Loaded, Loading } from "../../ui/index.ts";
import { TaskFrame, type TaskProps } from "./TaskFrame.tsx";
import { TaskPageDocument } from "./TaskPage.generated.ts";

/** The page for each type of task, wrapped in `lazy`. A type without one shows only its state. */
const pages: Partial<Record<TaskProps["task"]["__typename"], ComponentType<TaskProps>>> = {
  FormTask: lazy(() => import("../form/FormTask.tsx")),
  MeetingTask: lazy(() => import("../steps/MeetingTask.tsx")),
  TrainingTask: lazy(() => import("../steps/TrainingTask.tsx")),
  CheckTask: lazy(() => import("../steps/CheckTask.tsx")),
  MatchTask: lazy(() => import("../match/MatchTask.tsx")),
  AgreementTask: lazy(() => import("../match/MatchTask.tsx")),
};

export default function TaskPage() {
  const { id } = useParams<{ id: string }>();
  const query = useQuery(TaskPageDocument, { id });
  return (
    <Loaded page query={query} pick={(data) => data.task}>
      {(task) => {
        const Body = (task.status !== "LOCKED" && pages[task.__typename]) || TaskFrame;
        return (
          <Suspense fallback={<Loading />}>
            <Body task={task} />
          </Suspense>
        );
      }}
    </Loaded>
  );
}
