import { useState } from "react";
import { Link, useLocation } from "wouter";
import { Button, classes, Hidden } from "../../../ui/index.ts";
import { useAt, useDraftState } from "../../editor/context.ts";
import { isWithin, pathText } from "../../editor/model.ts";
import { useWording } from "../../logic/index.ts";
import type { Placed } from "../../logic/scope.ts";
import { own } from "../../logic/sentence.ts";
import { stageAddress, stepAddress } from "../addresses.ts";
import { sortOf, stagesOf, stepsIn } from "../model/outline.ts";
import { useWorkflowTexts } from "../texts.ts";
import { AddStage, AddStep } from "./Add.tsx";

interface Props {
  current?: Placed;
  onOpen(): void;
}

function Entry({ item: { node, path, parent }, current, onOpen }: Props & { item: Placed }) {
  const t = useWorkflowTexts();
  const { text } = useWording();
  const hasFault = useDraftState(({ faults = [] }) =>
    faults.some(
      (fault) => isWithin(fault.path ?? "", path) && (parent || !fault.path?.includes(".tasks[")),
    ),
  );
  const notes = parent
    ? [own(t.sorts, sortOf(node))?.[0], node.review && t.reviewed, "if" in node && t.onlySome]
    : [node.anyOrder && t.inAnyOrder];
  return (
    <div className={classes("workflow-entry", !parent && "workflow-entry--stage")}>
      <Link
        href={(parent ? stepAddress : stageAddress)(node.ref)}
        aria-current={(current && pathText(current.path) === pathText(path)) || undefined}
        onClick={onOpen}
      >
        {text(node.title) || t.untitled}
      </Link>
      <small>
        {notes.filter(Boolean).join(" · ")} {hasFault && <strong>{t.toMend}</strong>}
      </small>
    </div>
  );
}

export function Outline(props: Props) {
  const t = useWorkflowTexts();
  const { text } = useWording();
  const [, navigate] = useLocation();
  const workflow = useAt([]);
  const [adding, setAdding] = useState<Placed | "stage">();

  function close(address?: string) {
    setAdding(undefined);
    if (!address) return;
    navigate(address);
    props.onOpen();
  }

  return (
    <nav className="workflow-outline" aria-label={t.outline}>
      <ol>
        {stagesOf(workflow).map((stage, index) => (
          <li key={index}>
            <Entry item={stage} {...props} />
            <ol>
              {stepsIn(workflow, stage).map((step, index) => (
                <li key={index}>
                  <Entry item={step} {...props} />
                </li>
              ))}
            </ol>
            <Button variant="link" onClick={() => setAdding(stage)}>
              {t.addStep}
              <Hidden>{t.toStage(text(stage.node.title))}</Hidden>
            </Button>
          </li>
        ))}
      </ol>
      <Button variant="secondary" onClick={() => setAdding("stage")}>
        {t.addStage}
      </Button>
      {adding === "stage" ? (
        <AddStage close={close} />
      ) : (
        adding && <AddStep stage={adding} close={close} />
      )}
    </nav>
  );
}
