import { useLanguages } from "../../i18n/index.ts";
import { asList, asNode, type Node } from "../editor/model.ts";
import { scopeOfForm, type Scope } from "../logic/index.ts";
import { formIn } from "../logic/scope.ts";
import { own } from "../logic/sentence.ts";
import { useActionWords } from "./actions/words.ts";
import { useCatalogue } from "./Catalogue.tsx";
import { indexOf, isBefore, sortOf, stepsOf, type Step } from "./model/outline.ts";

const isMarked = (field: Node): boolean =>
  field.restricted === true ||
  field.reportOnly === true ||
  field.type === "ssn" ||
  asList(field.fields).map(asNode).some(isMarked);

/** What the conditions of a workflow can read. What they may not read is still put into words. */
export function useScopes(workflow: unknown) {
  const w = useActionWords();
  const languages = useLanguages();
  const { parts, facts, triggers } = useCatalogue();
  const steps = stepsOf(workflow);

  function answers(offers: (step: Step, field: Node) => boolean, ownStep?: unknown): Scope {
    const of = (step: Step, prefix: string) =>
      scopeOfForm(formIn(parts, step.node.form), {
        parts,
        prefix,
        group: step.node.title,
        offers: (field) => prefix !== "" && offers(step, field),
      });
    return [
      ...steps.flatMap((step) => of(step, `${step.node.ref}.`)),
      ...[...steps.filter(({ node }) => node.ref === ownStep), ...steps].flatMap((s) => of(s, "")),
    ];
  }

  function factsOn(on: unknown): Scope {
    const labelled = (name: string, values?: { value: string }[]) =>
      values?.map(({ value }) => ({
        value,
        label: own(own(w.values, name) ?? {}, value) ?? value,
      }));
    const spoken = Object.entries(languages).map(([value, label]) => ({ value, label }));
    return [
      ...Object.entries(facts).map(([name, fact]) => ({
        ref: `$${name}`,
        title: own(w.facts, name) ?? name,
        isUnlisted: fact.triggers?.includes(String(on)) === false,
        ...(name === "language"
          ? { type: "choice", choices: spoken }
          : { type: fact.type, choices: labelled(name, fact.choices) }),
      })),
      {
        ref: "$task",
        title: w.facts.task,
        type: "choice",
        isUnlisted: !own(triggers, on)?.hasTask,
        choices: steps.map(({ node }) => ({ value: String(node.ref), label: node.title })),
      },
    ].map((fact) => ({ ...fact, isFact: true }));
  }

  return {
    ofRule: (rule: Node): Scope => [
      ...factsOn(rule.on),
      ...answers(
        ({ node }, field) => (sortOf(node) === "form" || node.shared === true) && !field.reportOnly,
        rule.task,
      ),
    ],
    ofStep: (step: Step): Scope => [
      { ref: "$age", type: "number", isFact: true, title: w.facts.age },
      { ref: "$birthDate", type: "date", isFact: true, title: w.facts.birthDate },
      ...answers((other, field) => {
        const sort = sortOf(other.node);
        const isBeside =
          indexOf(other.parent) === indexOf(step.parent) && step.parent.node.anyOrder;
        const isOpen = sort === "form" || (sort === "staffForm" && other.node.shared === true);
        return isBefore(other, step) && !isBeside && isOpen && !isMarked(field);
      }),
    ],
  };
}
