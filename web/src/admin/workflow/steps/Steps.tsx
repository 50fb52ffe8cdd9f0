import { useEffect, useRef, useState } from "react";
import { useSearchParams } from "wouter";
import { useAt } from "../../editor/context.ts";
import { SwitchAt, TextAt } from "../../editor/controls.tsx";
import { useWording } from "../../logic/index.ts";
import type { Placed } from "../../logic/scope.ts";
import { own } from "../../logic/sentence.ts";
import { findStep, isMatching, sortOf, stagesOf, stepsIn, stepsOf } from "../model/outline.ts";
import type { Step } from "../model/outline.ts";
import { useWorkflowTexts } from "../texts.ts";
import { Outline } from "./Outline.tsx";
import { StepFields } from "./StepFields.tsx";
import { useStepTexts } from "./texts.ts";
import { Tools } from "./Tools.tsx";

function StageFields({ stage }: { stage: Placed }) {
  const t = useStepTexts();
  const steps = stepsIn(useAt([]), stage);
  const { path, node } = stage;
  return (
    <>
      {steps.length === 0 && <p className="govuk-error-message">{t.emptyStage}</p>}
      <TextAt path={[...path, "title"]} label={t.stageName} />
      <TextAt path={[...path, "description"]} label={t.stageDescription} long optional />
      {steps.some((step) => isMatching(step.node)) && !node.anyOrder ? (
        <p className="app-muted">{t.inOrder}</p>
      ) : (
        <SwitchAt path={[...path, "anyOrder"]} label={t.anyOrder} hint={t.anyOrderHint} />
      )}
    </>
  );
}

/** The outline, beside the step or stage that the address names. */
export function Steps() {
  const t = useWorkflowTexts();
  const { text } = useWording();
  const workflow = useAt([]);
  const [params] = useSearchParams();
  const stages = stagesOf(workflow);
  const item =
    stages.find(({ node }) => node.ref === params.get("stage")) ??
    findStep(workflow, params.get("at")) ??
    stepsOf(workflow)[0] ??
    stages[0];
  const heading = useRef<HTMLHeadingElement>(null);
  const [turn, setTurn] = useState(0);
  const follow = () => setTurn(turn + 1);
  useEffect(() => void (turn > 0 && heading.current?.focus()), [turn]);

  return (
    <div className="workflow-columns">
      <Outline current={item} onOpen={follow} />
      {item && (
        <section key={`${!!item.parent} ${item.node.ref}`}>
          <span className="govuk-caption-m">
            {item.parent ? own(t.sorts, sortOf(item.node))?.[0] : t.stage}
          </span>
          <h2 ref={heading} tabIndex={-1} className="govuk-heading-m govuk-!-margin-bottom-2">
            {text(item.node.title) || t.untitled}
          </h2>
          <Tools item={item} onLeave={follow} />
          {item.parent ? <StepFields step={item as Step} /> : <StageFields stage={item} />}
        </section>
      )}
    </div>
  );
}
