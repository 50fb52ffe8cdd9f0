import type { ReactNode } from "react";
import type { Party, TaskStatus } from "../api/index.ts";
import { useCommonTexts } from "./texts.ts";

export type TagColour = "blue" | "grey" | "green" | "teal" | "yellow" | "orange" | "red";

export function Tag({ colour = "blue", children }: { colour?: TagColour; children: ReactNode }) {
  return <strong className={`govuk-tag govuk-tag--${colour}`}>{children}</strong>;
}

const colours: Record<TaskStatus, TagColour> = {
  LOCKED: "grey",
  START: "blue",
  IN_PROGRESS: "teal",
  MORE_INFORMATION_NEEDED: "orange",
  COMPLETE: "green",
};

/** With `waitingOn`, it says so when the turn is not the participant's. */
export function TaskStatusTag({
  status,
  waitingOn,
}: {
  status: TaskStatus;
  waitingOn?: Party | null;
}) {
  const t = useCommonTexts();
  if (waitingOn && waitingOn !== "PARTICIPANT")
    return <Tag colour="yellow">{t.waitingOn[waitingOn]}</Tag>;
  return <Tag colour={colours[status]}>{t.taskStatus[status]}</Tag>;
}
