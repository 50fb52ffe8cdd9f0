import { useState } from "react";
import { useLocation } from "wouter";
import { Button, Hidden } from "../../../ui/index.ts";
import { useAt, useEditing } from "../../editor/context.ts";
import { isNode, moveAt } from "../../editor/model.ts";
import { useEditorTexts } from "../../editor/texts.ts";
import { useWording } from "../../logic/index.ts";
import type { Placed } from "../../logic/scope.ts";
import { stageAddress, stepAddress } from "../addresses.ts";
import { copyStep, freshRef, moveStep, remove } from "../model/edits.ts";
import { findStep, indexOf, isMatching, stagesOf, stepsIn, type Step } from "../model/outline.ts";
import { useWorkflowTexts } from "../texts.ts";
import { ConfirmDelete } from "./ConfirmDelete.tsx";

const numbered = (title: unknown): unknown =>
  isNode(title)
    ? Object.fromEntries(Object.entries(title).map(([tag, words]) => [tag, numbered(words)]))
    : `${title ?? ""} (2)`;

/** Moves, copies or deletes the step or stage that is open. */
export function Tools({ item, onLeave }: { item: Placed; onLeave(): void }) {
  const t = useWorkflowTexts();
  const e = useEditorTexts();
  const { text } = useWording();
  const { draft } = useEditing();
  const [, navigate] = useLocation();
  const workflow = useAt([]);
  const [said, setSaid] = useState("");
  const [isDeleting, setDeleting] = useState(false);
  const step = item.parent && (item as Step);
  const name = text(item.node.title) || t.untitled;

  const moved = (by: 1 | -1) =>
    step
      ? moveStep(workflow, step, by)
      : moveAt(workflow, ["groups"], indexOf(item), indexOf(item) + by);

  function move(by: 1 | -1) {
    const next = moved(by);
    // The first step is open without being named, and must stay open once it is second.
    navigate((step ? stepAddress : stageAddress)(item.node.ref), { replace: true });
    draft.edit(() => next);
    const now = step && findStep(next, step.node.ref);
    setSaid(
      now
        ? t.movedIn(indexOf(now) + 1, stepsIn(next, now.parent).length, text(now.parent.node.title))
        : e.moved(name, indexOf(item) + by + 1, stagesOf(next).length),
    );
  }

  function copy(step: Step) {
    const ref = freshRef(step.node.ref, workflow, draft.state.part.published);
    draft.edit((all) => copyStep(all, step, ref, numbered(step.node.title)));
    navigate(stepAddress(ref));
    onLeave();
  }

  function confirm() {
    setDeleting(false);
    draft.edit((all) => remove(all, item));
    navigate(step ? stageAddress(step.parent.node.ref) : location.pathname, { replace: true });
    onLeave();
  }

  const button = (label: string, run: () => void, idle = false) => (
    <Button variant="link" pending={idle} onClick={run}>
      {label}
      <Hidden>{name}</Hidden>
    </Button>
  );
  return (
    <div className="editor-list__actions workflow-tools">
      {button(e.up, () => move(-1), moved(-1) === workflow)}
      {button(e.down, () => move(1), moved(1) === workflow)}
      {step && !isMatching(step.node) && button(e.copy, () => copy(step))}
      {button(e.remove, () => setDeleting(true))}
      <span role="status" className="govuk-visually-hidden">
        {said}
      </span>
      {isDeleting && (
        <ConfirmDelete item={item} onConfirm={confirm} onCancel={() => setDeleting(false)} />
      )}
    </div>
  );
}
