import { useAt, useEditing } from "../../editor/context.ts";
import { NumberAt, SwitchAt } from "../../editor/controls.tsx";
import { asNode } from "../../editor/model.ts";
import { useWording } from "../../logic/index.ts";
import { DurationAt, GroupAt, PickAt } from "../controls.tsx";
import { patch } from "../model/edits.ts";
import { sortOf, stepsBefore, type Step } from "../model/outline.ts";
import { QuestionAt, SourceAt, useForms } from "./pickers.tsx";
import { useStepTexts } from "./texts.ts";

/** How long a check or a form holds, and when it is renewed. */
export function Validity({ step: { node, path } }: { step: Step }) {
  const t = useStepTexts();
  const isCheck = node.kind === "check";
  return (
    <>
      <NumberAt path={[...path, "validMonths"]} label={t.validMonths} hint={t.validHint} />
      {(isCheck || "validMonths" in node || "renewBefore" in node) && (
        <DurationAt
          path={[...path, "renewBefore"]}
          label={t.renewBefore}
          hint={isCheck ? t.renewCheckHint : t.renewFormHint}
        />
      )}
    </>
  );
}

function Household({ step }: { step: Step }) {
  const t = useStepTexts();
  const { draft } = useEditing();
  const { from, adults, children } = asNode(step.node.each);
  const at = (...keys: string[]) => [...step.path, "each", ...keys];
  const list = (key: string) => ({
    path: at(key, "repeat"),
    form: from,
    type: "repeat",
    onPick: (repeat?: string) => draft.set(at(key), repeat && { repeat }),
  });
  const adult = { form: from, within: asNode(adults).repeat };
  const child = { form: from, within: asNode(children).repeat };
  return (
    <>
      <SourceAt
        step={step}
        path={at("from")}
        label={t.eachFrom}
        onPick={(from) =>
          draft.edit((all) => patch(all, at(), { from, adults: {}, children: undefined }))
        }
      />
      {from !== undefined && <QuestionAt {...list("adults")} label={t.adults} />}
      {adult.within !== undefined && (
        <>
          <QuestionAt
            path={at("adults", "name")}
            label={t.adultName}
            type="short_text"
            {...adult}
          />
          <QuestionAt
            path={at("adults", "email")}
            label={t.adultEmail}
            none={t.none}
            type="email"
            {...adult}
          />
        </>
      )}
      {from !== undefined && (
        <QuestionAt {...list("children")} label={t.children} hint={t.childrenHint} none={t.none} />
      )}
      {child.within !== undefined && (
        <>
          <QuestionAt
            path={at("children", "name")}
            label={t.childName}
            type="short_text"
            {...child}
          />
          <QuestionAt
            path={at("children", "birthDate")}
            label={t.childBirth}
            type="date"
            {...child}
          />
        </>
      )}
      <PickAt path={at("consent")} label={t.eachConsent} options={useForms()} />
    </>
  );
}

export function CheckFields({ step }: { step: Step }) {
  const t = useStepTexts();
  const { text } = useWording();
  const workflow = useAt([]);
  const { node, path } = step;
  const isHost = asNode(workflow).role === "host";
  const forms = stepsBefore(workflow, step)
    .filter((other) => sortOf(other.node) === "staffForm")
    .map((other) => ({ value: String(other.node.ref), label: text(other.node.title) }));
  return (
    <>
      <Validity step={step} />
      {(forms.length > 0 || "evidence" in node) && (
        <PickAt
          path={[...path, "evidence"]}
          label={t.evidence}
          hint={t.evidenceHint}
          none={t.none}
          options={forms}
        />
      )}
      {(isHost || "perAddress" in node) && (
        <SwitchAt path={[...path, "perAddress"]} label={t.perAddress} />
      )}
      {(isHost || "each" in node) && (
        <GroupAt
          path={[...path, "each"]}
          label={t.each}
          start={{ adults: {} }}
          caution={t.withoutEach}
        >
          <Household step={step} />
        </GroupAt>
      )}
    </>
  );
}
