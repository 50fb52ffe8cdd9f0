import { asList, asNode, type Node } from "../../editor/model.ts";
import { formIn, nodesOf, type Placed, type Source } from "../../logic/scope.ts";
import { readsOf } from "../../logic/shapes.ts";
import { rulesOf, sourceOf, stepsOf, type Step } from "./outline.ts";

/** The steps whose answer a condition means by a name: the rule's own, or `STEP.REF`, or any that asks it. */
export function stepsMeant(steps: Step[], parts: readonly Source[], name: unknown, own?: unknown) {
  const asking = (prefix: (step: Node) => string) =>
    steps.filter(({ node: step }) =>
      nodesOf(formIn(parts, step.form)).some(
        ({ node, parent }) => parent && !parent.parent && prefix(step) + node.ref === name,
      ),
    );
  const bare = asking(() => "");
  const meanings = [
    bare.filter(({ node }) => node.ref === own),
    asking(({ ref }) => `${ref}.`),
    bare,
  ];
  return meanings.find((found) => found.length > 0) ?? [];
}

export interface Dependents {
  /** The rules that run only for the steps, and go with them. */
  own: Placed[];
  rules: Placed[];
  steps: (Step & { why: "condition" | "evidence" | "source" })[];
}

/** What in the rest of a workflow needs the steps with these refs. */
export function dependentsOf(workflow: unknown, refs: unknown[], parts: readonly Source[]) {
  const all = stepsOf(workflow);
  const isGoing = (ref: unknown) => ref !== undefined && refs.includes(ref);
  const staying = all.filter(({ node }) => !isGoing(node.ref));
  const reads = (node: Node) =>
    readsOf(node.if).some(({ ref, values }) =>
      ref === "$task"
        ? values.some(isGoing)
        : stepsMeant(all, parts, ref, node.task).some((step) => isGoing(step.node.ref)),
    );
  const hasForm = (steps: Step[], code: unknown) =>
    code !== undefined && steps.some(({ node }) => node.form === code);
  const names = (action: Node) => isGoing(action.task) || isGoing(action.until);

  function reason(step: Node) {
    if (isGoing(step.evidence)) return "evidence";
    if (hasForm(all, sourceOf(step)) && !hasForm(staying, sourceOf(step))) return "source";
    if (reads(step)) return "condition";
  }
  const found: Dependents = {
    own: rulesOf(workflow).filter(({ node }) => isGoing(node.task)),
    rules: rulesOf(workflow).filter(
      ({ node }) => !isGoing(node.task) && (reads(node) || asList(node.do).map(asNode).some(names)),
    ),
    steps: staying.flatMap((step) => {
      const why = reason(step.node);
      return why ? [{ ...step, why }] : [];
    }),
  };
  return found;
}
