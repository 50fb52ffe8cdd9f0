import { useState, type ReactNode } from "react";
import { Details, Select, TextField } from "../../ui/index.ts";
import { asNode, getAt, pathText, setAt, type Node, type Path } from "../editor/model.ts";
import { scopeOfForm, useWording, type Readable } from "../logic/index.ts";
import { findIn, formIn, nodesOf } from "../logic/scope.ts";
import { readsOf } from "../logic/shapes.ts";
import { capitalised } from "../workflow/actions/sentences.ts";
import { useCatalogue } from "../workflow/Catalogue.tsx";
import { stepsMeant } from "../workflow/model/dependents.ts";
import { rulesOf, stepsOf } from "../workflow/model/outline.ts";
import { useScopes } from "../workflow/scopes.ts";
import { useDryRunTexts } from "./DryRun.texts.ts";

const PLAIN_TYPES = [
  "yes_no",
  "choice",
  "number",
  "date",
  "time",
  "short_text",
  "long_text",
  "email",
];

function valueOf({ type, multiple }: Readable, typed: string): unknown {
  if (type === "yes_no") return typed === "true";
  if (type === "number" && Number.isFinite(Number(typed))) return Number(typed);
  return multiple ? [typed] : typed;
}

/** The facts and answers that can change a dry run, as controls and as `testTrigger` takes them. */
export function useMadeUp(
  workflow: unknown,
  trigger?: string,
): { controls: ReactNode; given: Node } {
  const t = useDryRunTexts();
  const { text } = useWording();
  const [typed, setTyped] = useState<Record<string, string>>({});
  // A dry run has the published forms.
  const parts = useCatalogue().parts.map((part) => ({ ...part, definition: part.published }));
  const steps = stepsOf(workflow);
  const asked = new Map<string, [Path, Readable]>();
  const ask = (path: Path, readable?: Readable) =>
    readable && PLAIN_TYPES.includes(readable.type) && asked.set(pathText(path), [path, readable]);

  const facts = useScopes(workflow).ofRule({ on: trigger });
  const own = facts.filter(({ ref, isUnlisted }) => !isUnlisted && /^\$(?!task|status)/.test(ref));
  const byTrigger = trigger === "enrollment_ended" ? "$status" : trigger ? "" : "$decision";
  for (const fact of [...own, findIn(facts, byTrigger)])
    ask(["facts", `${fact?.ref.slice(1)}`], fact);

  for (const { node } of [...steps, ...rulesOf(workflow)]) {
    for (const { ref } of readsOf(node.if)) {
      const step = stepsMeant(steps, parts, ref, node.task)[0]?.node;
      const form = formIn(parts, step?.form);
      const question = scopeOfForm(form, { parts }).find((each) =>
        [each.ref, `${step?.ref}.${each.ref}`].includes(String(ref)),
      );
      const field = nodesOf(form).find((each) => each.parent && each.node.ref === question?.ref);
      if (getAt(field, ["node", "type"]) === "calculated") continue;
      ask(["answers", String(step?.ref), String(question?.ref)], question);
    }
  }

  function control(key: string, { title, type, choices = [] }: Readable) {
    const field = {
      label: capitalised(text(title)),
      value: typed[key] ?? "",
      onChange: (value: string) => setTyped({ ...typed, [key]: value }),
    };
    const options =
      type === "yes_no"
        ? [
            { value: "true", label: t.yes },
            { value: "false", label: t.no },
          ]
        : choices.map(({ value, label }) => ({ value, label: text(label) }));
    return options.length > 0 ? (
      <Select key={key} {...field} options={[{ value: "", label: t.notGiven }, ...options]} />
    ) : (
      <TextField key={key} {...field} type={type === "date" || type === "time" ? type : "text"} />
    );
  }

  return {
    given: [...asked].reduce(
      (given, [key, [path, readable]]) =>
        typed[key]?.trim() ? asNode(setAt(given, path, valueOf(readable, typed[key]))) : given,
      {} as Node,
    ),
    controls: (
      <Details summary={t.more}>
        <p className="govuk-body-s">{t.moreHelp}</p>
        {[...asked].map(([key, [, readable]]) => control(key, readable))}
      </Details>
    ),
  };
}
