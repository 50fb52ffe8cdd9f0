import { Link } from "wouter";
import { optionsOf } from "../../../staff/shared/values.ts";
import { Details } from "../../../ui/index.ts";
import { useAt, useEditing } from "../../editor/context.ts";
import { NumberAt, SwitchAt } from "../../editor/controls.tsx";
import { asNode, type Node } from "../../editor/model.ts";
import { DurationAt, GroupAt, PickAt, useCaution } from "../controls.tsx";
import { patch, setRespondent } from "../model/edits.ts";
import type { Step } from "../model/outline.ts";
import { useWorkflowTexts } from "../texts.ts";
import { QuestionAt, SourceAt, useForms } from "./pickers.tsx";
import { useStepTexts } from "./texts.ts";

const COUNTS = Array.from({ length: 20 }, (_, index) => String(index + 1));

function Ask({ step }: { step: Step }) {
  const t = useStepTexts();
  const { draft } = useEditing();
  const { from, each, needed } = asNode(step.node.ask);
  const at = (key: string) => [...step.path, "ask", key];
  // The questions that name someone belong to the form and list that were chosen.
  const restart = (changes: Node) =>
    draft.edit((all) =>
      patch(all, [...step.path, "ask"], {
        ...{ name: undefined, email: undefined, phone: undefined, needed: undefined },
        ...changes,
      }),
    );
  const among = { form: from, within: each };
  return (
    <div className="workflow-inset">
      <SourceAt
        step={step}
        path={at("from")}
        label={t.askFrom}
        onPick={(from) => restart({ from, each: undefined })}
      />
      {from !== undefined && (
        <>
          <QuestionAt
            path={at("each")}
            label={t.askEach}
            none={t.askOne}
            form={from}
            type="repeat"
            onPick={(each) => restart({ each })}
          />
          <QuestionAt path={at("name")} label={t.theirName} type="short_text" {...among} />
          <QuestionAt path={at("email")} label={t.theirEmail} type="email" {...among} />
          <QuestionAt
            path={at("phone")}
            label={t.theirPhone}
            none={t.none}
            type="phone"
            {...among}
          />
        </>
      )}
      {(each ?? needed) !== undefined && (
        <PickAt
          path={at("needed")}
          label={t.needed}
          hint={t.neededHint}
          usual="all"
          options={[{ value: "all", label: t.all }, ...COUNTS.map((n) => ({ value: n, label: n }))]}
          onPick={(count) => draft.set(at("needed"), count && Number(count))}
        />
      )}
      <PickAt path={at("send")} label={t.send} usual="at_once" options={optionsOf(t.sends)} />
      <Details summary={t.theirLink}>
        <DurationAt path={at("expires")} label={t.expires} hint={t.expiresHint} onlyDays />
        <DurationAt path={at("remind")} label={t.remind} hint={t.remindHint} onlyDays />
      </Details>
    </div>
  );
}

export function FormFields({ step }: { step: Step }) {
  const t = useStepTexts();
  const { without } = useWorkflowTexts();
  const { draft } = useEditing();
  const [dialog, ask] = useCaution();
  const isGuest = useAt(["role"]) === "guest";
  const { node, path } = step;
  const consent = [...path, "guardianConsent"];

  function changeRespondent(who = "participant") {
    const lost =
      who === "outsider"
        ? node.review && without.review
        : node.ask && without[node.guardianConsent ? "consent" : "outsider"];
    ask(lost as string | undefined, () => draft.edit((all) => setRespondent(all, step, who)));
  }

  return (
    <>
      <PickAt path={[...path, "form"]} label={t.form} options={useForms()} />
      {typeof node.form === "string" && (
        <p>
          <Link href={`/admin/edit/form/${node.form}`}>{t.editForm}</Link>
        </p>
      )}
      <PickAt
        path={[...path, "respondent"]}
        label={t.respondent}
        usual="participant"
        options={optionsOf(t.respondents)}
        onPick={changeRespondent}
      />
      {node.respondent === "outsider" && <Ask step={step} />}
      {((node.respondent ?? "participant") !== "participant" || "shared" in node) && (
        <SwitchAt path={[...path, "shared"]} label={t.shared} hint={t.sharedHint} />
      )}
      {((isGuest && node.respondent === "outsider") || "guardianConsent" in node) && (
        <GroupAt
          path={consent}
          label={t.consent}
          hint={t.consentHint}
          start={{ under: 18 }}
          caution={without.consent}
        >
          <NumberAt path={[...consent, "under"]} label={t.consentUnder} />
          <QuestionAt
            path={[...consent, "field"]}
            label={t.consentField}
            form={node.form}
            type="yes_no"
          />
        </GroupAt>
      )}
      {dialog}
    </>
  );
}
