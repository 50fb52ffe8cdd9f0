import { asList, asNode, getAt, insertAt, makeRef, moveAt, setAt } from "../../editor/model.ts";
import type { Node, Path } from "../../editor/model.ts";
import type { Placed } from "../../logic/scope.ts";
import { indexOf, rulesOf, sortOf, stagesOf, stepsIn, stepsOf, type Step } from "./outline.ts";

/** Every ref in these definitions. Work is kept by ref, so a new step must not take that of a deleted one. */
export const refsIn = (...definitions: unknown[]): unknown[] =>
  definitions.flatMap((value) =>
    typeof value === "object" && value
      ? [asNode(value).ref, ...refsIn(...Object.values(value))]
      : [],
  );

export const freshRef = (words: unknown, ...definitions: unknown[]): string =>
  makeRef(String(words), refsIn(...definitions), "step");

/** Sets several keys of the object at a path. `undefined` removes one. */
export const patch = (workflow: unknown, path: Path, changes: Node): unknown =>
  Object.entries(changes).reduce(
    (all, [key, value]) => setAt(all, [...path, key], value),
    workflow,
  );

export const addStep = (workflow: unknown, stage: Placed, step: Node, index?: number): unknown =>
  insertAt(workflow, [...stage.path, "tasks"], [step], index);

export const moveToStage = (
  workflow: unknown,
  step: Step,
  stage: Placed,
  index?: number,
): unknown => addStep(setAt(workflow, step.path, undefined), stage, step.node, index);

/** One place up or down. From the edge of its stage, a step goes into the next one. */
export function moveStep(workflow: unknown, step: Step, by: 1 | -1): unknown {
  const from = indexOf(step);
  if (stepsIn(workflow, step.parent)[from + by]) {
    return moveAt(workflow, step.path.slice(0, -1), from, from + by);
  }
  const stage = stagesOf(workflow)[indexOf(step.parent) + by];
  return stage ? moveToStage(workflow, step, stage, by > 0 ? 0 : Infinity) : workflow;
}

/** The copy goes after the step. It does not become a second guardian's consent. */
export function copyStep(workflow: unknown, step: Step, ref: string, title: unknown): unknown {
  const copy = patch(step.node, [], { ref, title, guardianConsent: undefined }) as Node;
  return addStep(workflow, step.parent, copy, indexOf(step) + 1);
}

export const stepsUnder = (workflow: unknown, item: Placed): Step[] =>
  item.parent ? [item as Step] : stepsIn(workflow, item);

export const removeRule = (workflow: unknown, { path }: Placed): unknown =>
  setAt(workflow, rulesOf(workflow).length > 1 ? path : ["actions"], undefined);

/** Deletes a step or a stage, and the rules that run only for it. Whatever else names it is left to be mended. */
export function remove(workflow: unknown, item: Placed): unknown {
  const refs = stepsUnder(workflow, item).map(({ node }) => node.ref);
  return rulesOf(workflow)
    .filter(({ node }) => node.task !== undefined && refs.includes(node.task))
    .reduceRight(removeRule, setAt(workflow, item.path, undefined));
}

export function setRespondent(workflow: unknown, { node, path }: Step, who: string): unknown {
  return patch(workflow, path, {
    respondent: who === "participant" ? undefined : who,
    // Sharing what staff write is no decision to share what a reference writes.
    shared: undefined,
    ...(who === "outsider"
      ? { ask: node.ask ?? {}, review: undefined }
      : { ask: undefined, guardianConsent: undefined }),
  });
}

/** The rule that reminds whoever has the turn at a step. Outsiders have reminders of their own. */
export function reminderFor(workflow: unknown, step: Node): Node | undefined {
  if (sortOf(step) === "outsiderForm") return;
  const rule = { ref: freshRef(`remind ${step.ref}`, workflow), on: "inactivity", task: step.ref };
  return ["staffForm", "check", "approval"].includes(sortOf(step))
    ? {
        ...rule,
        after: "5 days",
        waitingOn: "staff",
        do: [{ action: "notify", to: "coordinator", text: "staff_reminder" }],
      }
    : {
        ...rule,
        after: "5 days",
        do: [
          { action: "notify", to: "participant", text: "reminder", via: ["app", "mail", "sms"] },
        ],
      };
}

/** Whom a rule reminds, if that is all that it does. */
export function remindedBy(rule: Node): "participant" | "coordinator" | undefined {
  const [{ action, to } = {}, ...more] = asList(rule.do).map(asNode);
  if (rule.on !== "inactivity" || "if" in rule || action !== "notify" || more.length > 0) return;
  const turn = rule.waitingOn ?? "participant";
  if (to === "participant" && turn === "participant") return to;
  if (to === "coordinator" && turn === "staff") return to;
}

export interface Trigger {
  hasTask: boolean;
  taskKind: string | null;
  keys: Record<string, string>;
  placeholders: string[];
}

/** Keeps the rule's condition and actions, and its step if the new trigger can have it. */
export function setTrigger(workflow: unknown, path: Path, on: string, trigger: Trigger): unknown {
  const rule = asNode(getAt(workflow, path));
  const fits = ({ node }: Step) =>
    node.ref === rule.task && (trigger.taskKind ?? node.kind) === node.kind;
  const starts: Node = {
    after: "5 days",
    before: "30 days",
    waitingOn: undefined,
    timer: undefined,
  };
  const own = Object.entries(starts).map(([key, start]) => [
    key,
    key in trigger.keys ? (rule[key] ?? start) : undefined,
  ]);
  const task = trigger.hasTask && stepsOf(workflow).some(fits) ? rule.task : undefined;
  return patch(workflow, path, { on, task, ...Object.fromEntries(own) });
}
