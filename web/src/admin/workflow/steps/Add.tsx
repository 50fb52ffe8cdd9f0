import { useState } from "react";
import { ConfirmDialog, Radios, Select, TextField } from "../../../ui/index.ts";
import { useAt, useEditing } from "../../editor/context.ts";
import { insertAt } from "../../editor/model.ts";
import { useWording } from "../../logic/index.ts";
import type { Placed } from "../../logic/scope.ts";
import { stageAddress, stepAddress } from "../addresses.ts";
import { addStep, freshRef } from "../model/edits.ts";
import { indexOf, isMatching, sortOf, SORTS, stagesOf, stepsOf } from "../model/outline.ts";
import type { Sort } from "../model/outline.ts";
import { useWorkflowTexts } from "../texts.ts";
import { useForms } from "./pickers.tsx";
import { useStepTexts } from "./texts.ts";

interface Props {
  /** Is given the address of what was added. */
  close(address?: string): void;
}

function useName(label: string) {
  const t = useWorkflowTexts();
  const { draft, ownLanguage } = useEditing();
  const [name, setName] = useState("");
  const [isTried, setTried] = useState(false);
  const error = isTried && !name.trim() && t.giveName;
  return {
    isTried,
    field: <TextField {...{ label, error }} value={name} onChange={setName} />,
    take() {
      setTried(true);
      const ref = freshRef(name, draft.state.definition, draft.state.part.published);
      return name.trim() ? { ref, title: { [ownLanguage]: name.trim() } } : undefined;
    },
  };
}

export function AddStep({ stage, close }: Props & { stage: Placed }) {
  const t = useWorkflowTexts();
  const s = useStepTexts();
  const { text } = useWording();
  const { draft } = useEditing();
  const name = useName(s.stepName);
  const forms = useForms();
  const present = stepsOf(useAt([])).map(({ node }) => sortOf(node));
  const [sort, setSort] = useState<Sort>("form");
  const [form, setForm] = useState("");
  const needsForm = SORTS[sort].kind === "form";

  function add() {
    const named = name.take();
    if (!named || (needsForm && !form)) return;
    const step = { ...named, ...SORTS[sort], ...(needsForm && { form }) };
    draft.edit((workflow) => addStep(workflow, stage, step, sort === "match" ? 0 : undefined));
    close(stepAddress(named.ref));
  }

  return (
    <ConfirmDialog
      title={t.addStepTo(text(stage.node.title))}
      confirm={t.addTheStep}
      onConfirm={add}
      onCancel={() => close()}
    >
      <div className="workflow-sorts">
        <Radios<Sort>
          label={t.whatSort}
          options={(Object.keys(SORTS) as Sort[])
            .filter((value) => !isMatching(SORTS[value]) || !present.includes(value))
            .map((value) => ({ value, label: t.sorts[value][0]!, hint: t.sorts[value][1] }))}
          value={sort}
          onChange={setSort}
        />
      </div>
      {needsForm && (
        <Select
          label={s.form}
          hint={s.formHint}
          error={name.isTried && !form && t.chooseOne}
          options={[{ value: "", label: t.choose }, ...forms]}
          value={form}
          onChange={setForm}
        />
      )}
      {name.field}
    </ConfirmDialog>
  );
}

export function AddStage({ close }: Props) {
  const t = useWorkflowTexts();
  const { text } = useWording();
  const { draft } = useEditing();
  const name = useName(useStepTexts().stageName);
  const workflow = useAt([]);
  const stages = stagesOf(workflow);
  // Most new stages are to be done before anyone is matched.
  const matching = stepsOf(workflow).find(({ node }) => isMatching(node))?.parent;
  const [place, setPlace] = useState(String(matching ? indexOf(matching) : stages.length));

  function add() {
    const named = name.take();
    if (!named) return;
    draft.edit((all) => insertAt(all, ["groups"], [{ ...named, tasks: [] }], Number(place)));
    close(stageAddress(named.ref));
  }

  return (
    <ConfirmDialog
      title={t.addStage}
      confirm={t.addTheStage}
      onConfirm={add}
      onCancel={() => close()}
    >
      {name.field}
      <Select
        label={t.where}
        options={[...stages.map(({ node }) => t.beforeStage(text(node.title))), t.atEnd].map(
          (label, index) => ({ value: String(index), label }),
        )}
        value={place}
        onChange={setPlace}
      />
    </ConfirmDialog>
  );
}
