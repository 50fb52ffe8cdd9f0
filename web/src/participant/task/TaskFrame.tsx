import type { ReactNode } from "react";
import { defineTexts } from "../../i18n/index.ts";
import { Inset, Notification, Page, TaskStatusTag } from "../../ui/index.ts";
import { useHoldWords } from "../match/hold.ts";
import type { TaskSummaryFragment } from "./TaskPage.generated.ts";

export interface TaskProps {
  task: TaskSummaryFragment;
}

const useTexts = defineTexts({
  en: {
    locked: "This step is not open at the moment. Your home page shows what comes first.",
    asked: "Staff asked:",
    waived: "You do not need to do this step.",
  },
  es: {
    locked: "Este paso no está disponible por ahora. Tu página de inicio muestra qué va primero.",
    asked: "El equipo pidió:",
    waived: "No necesitas hacer este paso.",
  },
});

/** What every task's page begins with: its title, state and description. */
export function TaskFrame({ task, children }: TaskProps & { children?: ReactNode }) {
  const t = useTexts();
  const request = task.status === "MORE_INFORMATION_NEEDED" && task.comments.nodes[0];
  const holdWords = useHoldWords();
  if (task.match?.onHold && task.waitingOn && task.match.status !== "STAYING") {
    const [title, text] = holdWords(task.match.status);
    return (
      <Page title={task.title} caption={task.taskGroup?.title} back="/">
        <Notification title={title}>
          <p>{text}</p>
        </Notification>
        {children}
      </Page>
    );
  }
  return (
    <Page title={task.title} caption={task.taskGroup?.title} back="/">
      <p>
        <TaskStatusTag status={task.status} waitingOn={task.waitingOn} />
      </p>
      {task.status !== "COMPLETE" && task.description && (
        <p className="app-text">{task.description}</p>
      )}
      {task.status === "LOCKED" && <Inset>{t.locked}</Inset>}
      {request && (
        <Inset>
          <p className="app-text">
            <strong>{t.asked}</strong> {request.text}
          </p>
        </Inset>
      )}
      {task.waived && <Inset>{t.waived}</Inset>}
      {children}
    </Page>
  );
}
