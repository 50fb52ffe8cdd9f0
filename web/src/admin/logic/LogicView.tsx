import { useState } from "react";
import { Link } from "wouter";
import { Empty, Select, Tag } from "../../ui/index.ts";
import { useAt, useDraftState, useEditing } from "../editor/context.ts";
import { isWithin, pathText } from "../editor/model.ts";
import { formAddress } from "./addresses.ts";
import "./logic.scss";
import { inRowsOf, nodesOf, scopeOfForm, type Placed } from "./scope.ts";
import { conditionSentence, quoted, sentenceOf } from "./sentence.ts";
import { isUnfinished } from "./shapes.ts";
import { useLogicTexts } from "./texts.ts";
import { logicOf, type Logic, type LogicRole } from "./uses/logic.ts";
import { useWording } from "./useSentence.ts";

function useReading(form: unknown): (logic: Logic) => string {
  const t = useLogicTexts();
  const wording = useWording();
  const formScope = scopeOfForm(form, { parts: useEditing().parts });
  const nodes = new Map(nodesOf(form).map((placed) => [placed.node.ref, placed]));
  const words = (text: unknown) => quoted(wording.text(text) || t.untitled);

  return ({ role, owner, item, expression }) => {
    // A rule on a field of a repeat is judged in each row.
    const { parent } = owner ?? nodes.get(item.field) ?? {};
    const scope = parent?.parent ? inRowsOf(formScope, parent.node.ref) : formScope;
    const question = (field: unknown) => sentenceOf({ field }, scope, wording);
    const condition = conditionSentence(expression, scope, wording);
    switch (role) {
      case "calculate":
        return t.says.calculate(sentenceOf(expression, scope, wording));
      case "narrowBy":
        return t.says.narrowBy(question(item.field));
      case "jump": {
        const target = nodes.get(item.to);
        const elsewhere = item.to === "$end" ? t.end : wording.phrases.lostQuestion;
        const place = target ? words(target.node.title) : elsewhere;
        return expression === undefined ? t.jump(place) : t.jumpIf(place, condition);
      }
      case "rule":
      case "alert":
        return t.says[role](condition, words(item.message ?? item.title));
      case "screenOut": {
        const key = (["belowAges", "aboveAges"] as const).find((each) => each in item);
        return t.says.screenOut(key ? t[key](question(item[key])) : condition);
      }
      default:
        return t.says[role](condition);
    }
  };
}

/** All of the logic of the form that is being edited, as sentences under links to their questions. */
export function LogicView() {
  const t = useLogicTexts();
  const { text } = useWording();
  const form = useAt([]);
  const code = useDraftState(({ part }) => part.key);
  const faults = useDraftState((state) => state.faults) ?? [];
  const read = useReading(form);
  const [picked, setPicked] = useState("");
  const all = logicOf(form);
  if (all.length === 0) return <Empty>{t.none}</Empty>;

  const roles = (Object.keys(t.kinds) as LogicRole[]).filter((role) =>
    all.some((each) => each.role === role),
  );
  const only = roles.find((role) => role === picked);
  const shown = all.filter(({ role }) => !only || role === only);
  const byOwner = new Map<Placed | undefined, Logic[]>();
  for (const logic of shown) byOwner.set(logic.owner, [...(byOwner.get(logic.owner) ?? []), logic]);
  function nameOf(owner?: Placed): string {
    const title = text(owner?.node.title) || t.untitled;
    return !owner ? t.wholeForm : owner.parent ? title : t.section(title);
  }

  return (
    <>
      <p>{t.intro}</p>
      {roles.length > 1 && (
        <Select
          label={t.show}
          value={only ?? ""}
          onChange={setPicked}
          options={[
            { value: "", label: t.everything },
            ...roles.map((value) => ({ value, label: t.kinds[value] })),
          ]}
        />
      )}
      <span role="status" className="govuk-visually-hidden">
        {t.shown(shown.length)}
      </span>
      <ul className="logic-list app-text">
        {[...byOwner].map(([owner, items]) => (
          <li key={pathText(owner?.path ?? [])}>
            <p>
              <Link href={formAddress(code, owner?.node.ref)}>
                <strong>{nameOf(owner)}</strong>
              </Link>
            </p>
            {items.map((logic) => {
              const hasGap = isUnfinished(logic.expression);
              const fault = !hasGap && faults.find(({ path }) => isWithin(path ?? "", logic.path));
              return (
                <p key={pathText(logic.path)}>
                  {read(logic)} {hasGap && <Tag colour="red">{t.unfinished}</Tag>}
                  {fault && <span className="govuk-error-message">{fault.message}</span>}
                </p>
              );
            })}
          </li>
        ))}
      </ul>
    </>
  );
}
