import type { ReactNode } from "react";
import { Link } from "wouter";
import { Warning } from "../../../staff/shared/StaffPage.tsx";
import { Details, Select } from "../../../ui/index.ts";
import { useAt, useDraftState, useEditing } from "../../editor/context.ts";
import { StringAt, SwitchAt, TextAt } from "../../editor/controls.tsx";
import { ListAt } from "../../editor/ListAt.tsx";
import { asNode, pathText } from "../../editor/model.ts";
import { ConditionAt, useWording } from "../../logic/index.ts";
import { own } from "../../logic/sentence.ts";
import { Reminders } from "../actions/Reminders.tsx";
import { freshRef, moveToStage } from "../model/edits.ts";
import { indexOf, isMatching, safeguardOf, sortOf, stagesOf } from "../model/outline.ts";
import { stepsBefore, type Step } from "../model/outline.ts";
import { useScopes } from "../scopes.ts";
import { useWorkflowTexts } from "../texts.ts";
import { CheckFields, Validity } from "./CheckFields.tsx";
import { FormFields } from "./FormFields.tsx";
import { Review } from "./Review.tsx";
import { useStepTexts } from "./texts.ts";

function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="workflow-section">
      <h3 className="govuk-heading-s">{title}</h3>
      {children}
    </div>
  );
}

function Lessons({ step }: { step: Step }) {
  const t = useStepTexts();
  const { text } = useWording();
  const { draft } = useEditing();
  const newRef = () => freshRef("lesson", draft.state.definition, draft.state.part.published);
  return (
    <Section title={t.lessons}>
      <p className="govuk-hint">{t.lessonsHint}</p>
      <ListAt
        path={[...step.path, "lessons"]}
        nameOf={(lesson, index) => text(asNode(lesson).title) || t.lesson(index + 1)}
        add={[t.addLesson, () => ({ ref: newRef() })]}
        copyOf={(lesson) => ({ ...asNode(lesson), ref: newRef() })}
      >
        {(path, _, index) => (
          <>
            <TextAt path={[...path, "title"]} label={t.lesson(index + 1)} />
            <Details summary={t.lessonContent}>
              <TextAt path={[...path, "body"]} label={t.lessonBody} long optional />
              <StringAt path={[...path, "url"]} label={t.lessonUrl} type="url" optional />
            </Details>
          </>
        )}
      </ListAt>
    </Section>
  );
}

export function StepFields({ step }: { step: Step }) {
  const t = useStepTexts();
  const w = useWorkflowTexts();
  const { text } = useWording();
  const { draft } = useEditing();
  const workflow = useAt([]);
  const scope = useScopes(workflow).ofStep(step);
  const { node, path } = step;
  const stages = stagesOf(workflow);
  const isLate =
    safeguardOf(workflow, node) && stepsBefore(workflow, step).some((s) => s.node.kind === "match");
  const ownFault = useDraftState(
    ({ faults }) => faults?.find((fault) => fault.path === pathText(path))?.message,
  );

  return (
    <>
      <p className="govuk-hint">{own(w.sorts, sortOf(node))?.[1]}</p>
      {ownFault && <p className="govuk-error-message">{ownFault}</p>}
      {isLate && <Warning>{t.afterMatching}</Warning>}
      <TextAt path={[...path, "title"]} label={t.stepName} />
      <TextAt path={[...path, "description"]} label={t.stepDescription} long optional />
      {node.kind === "form" && <FormFields step={step} />}
      {node.kind === "agreement" && (
        <p>
          <Link href="/admin/edit/agreement">{t.editAgreement}</Link>
        </p>
      )}
      {node.kind === "check" && <CheckFields step={step} />}
      {node.kind === "training" && <Lessons step={step} />}
      {node.kind === "form" && (node.respondent !== "outsider" || "review" in node) && (
        <Section title={t.review}>
          <Review step={step} />
        </Section>
      )}
      {((!isMatching(node) && node.kind !== "approval") || "if" in node) && (
        <Section title={t.whoHasIt}>
          <ConditionAt
            path={[...path, "if"]}
            label={t.onlyIf}
            absent={t.everyone}
            hint={"if" in node ? t.onlyIfHint : undefined}
            scope={scope}
          />
        </Section>
      )}
      <Section title={t.reminders}>
        <Reminders step={step} />
      </Section>
      <Details summary={t.more}>
        <Select
          label={w.stage}
          options={stages.map((stage, index) => ({
            value: String(index),
            label: text(stage.node.title),
          }))}
          value={String(indexOf(step.parent))}
          onChange={(index) => draft.edit((all) => moveToStage(all, step, stages[Number(index)]!))}
        />
        {node.kind === "form" && <Validity step={step} />}
        {node.kind === "meeting" && (
          <SwitchAt path={[...path, "joint"]} label={t.joint} hint={t.jointHint} />
        )}
        <TextAt path={[...path, "linkText"]} label={t.linkText} optional />
        <StringAt path={[...path, "linkUrl"]} label={t.linkUrl} hint={t.linkUrlHint} optional />
      </Details>
    </>
  );
}
