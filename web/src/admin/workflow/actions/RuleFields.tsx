import { optionsOf } from "../../../staff/shared/values.ts";
import { useAt, useEditing } from "../../editor/context.ts";
import { FaultsAt } from "../../editor/controls.tsx";
import { ListAt } from "../../editor/ListAt.tsx";
import { asList, asNode } from "../../editor/model.ts";
import { ConditionAt, useWording } from "../../logic/index.ts";
import type { Placed } from "../../logic/scope.ts";
import { own } from "../../logic/sentence.ts";
import { useCatalogue } from "../Catalogue.tsx";
import { DurationAt, PickAt } from "../controls.tsx";
import { setTrigger } from "../model/edits.ts";
import { rulesOf, stepsOf } from "../model/outline.ts";
import { useScopes } from "../scopes.ts";
import { DeedFields } from "./DeedFields.tsx";
import { capitalised, useSentences } from "./sentences.ts";
import { useActionTexts } from "./texts.ts";
import { useActionWords } from "./words.ts";

/** The menus of a rule's "when", "if" and "then". */
export function RuleFields({ rule: { node, path } }: { rule: Placed }) {
  const t = useActionTexts();
  const w = useActionWords();
  const { text } = useWording();
  const { draft } = useEditing();
  const { triggers } = useCatalogue();
  const workflow = useAt([]);
  const say = useSentences(workflow);
  const scope = useScopes(workflow).ofRule(node);
  const trigger = own(triggers, node.on);
  const has = (key: string) => !!trigger?.keys[key];
  const steps = stepsOf(workflow)
    .filter((step) => (trigger?.taskKind ?? step.node.kind) === step.node.kind)
    .map((step) => ({ value: String(step.node.ref), label: text(step.node.title) }));
  const timers = rulesOf(workflow)
    .flatMap((each) => asList(each.node.do).map(asNode))
    .flatMap(({ timer }) => (typeof timer === "string" ? [timer] : []));

  return (
    <div className="workflow-section">
      <PickAt
        path={[...path, "on"]}
        label={t.when}
        options={optionsOf(w.triggers)}
        onPick={(on) => draft.edit((all) => setTrigger(all, path, on!, triggers[on!]!))}
      />
      {trigger?.hasTask && (
        <PickAt
          path={[...path, "task"]}
          label={t.step}
          none={capitalised(own(w.any, trigger.taskKind) ?? w.any.step)}
          options={steps}
        />
      )}
      {has("waitingOn") && (
        <PickAt
          path={[...path, "waitingOn"]}
          label={t.waitingOn}
          usual="participant"
          options={optionsOf(w.turns).map((turn) => ({ ...turn, label: capitalised(turn.label) }))}
        />
      )}
      {has("after") && <DurationAt path={[...path, "after"]} label={t.after} />}
      {has("before") && <DurationAt path={[...path, "before"]} label={t.before} />}
      {has("timer") && (
        <PickAt
          path={[...path, "timer"]}
          label={t.timer}
          hint={t.timerHint}
          options={[...new Set(timers)].map((value) => ({ value, label: value }))}
        />
      )}
      <ConditionAt path={[...path, "if"]} label={t.if} absent={t.always} scope={scope} />
      <ListAt
        keepEmpty
        path={[...path, "do"]}
        nameOf={(deed) => say.deed(asNode(deed))}
        add={[t.addDeed, () => ({ action: "notify", to: "coordinator" })]}
      >
        {(at, deed) => <DeedFields path={at} deed={asNode(deed)} on={String(node.on)} />}
      </ListAt>
      {asList(node.do).length === 0 && <FaultsAt path={[...path, "do"]} />}
    </div>
  );
}
