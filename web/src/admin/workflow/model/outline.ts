// The editor's words for a workflow: a group is a stage, a task is a step, and a rule is an action.
import { asNode, type Node } from "../../editor/model.ts";
import { itemsAt, type Placed } from "../../logic/scope.ts";

export type Step = Placed & { parent: Placed };

export const stagesOf = (workflow: unknown): Placed[] => itemsAt(workflow, ["groups"]);

export const stepsIn = (workflow: unknown, stage: Placed): Step[] =>
  itemsAt(workflow, [...stage.path, "tasks"], stage) as Step[];

export const stepsOf = (workflow: unknown): Step[] =>
  stagesOf(workflow).flatMap((stage) => stepsIn(workflow, stage));

export const rulesOf = (workflow: unknown): Placed[] => itemsAt(workflow, ["actions"]);

export const findStep = (workflow: unknown, ref: unknown): Step | undefined =>
  stepsOf(workflow).find(({ node }) => node.ref === ref);

export const indexOf = ({ path }: Placed): number => path.at(-1) as number;

/** What the log, the dry run and the address call a rule. */
export const ruleName = (rule: Placed): string =>
  String(rule.node.ref ?? `actions[${indexOf(rule)}]`);

/** The sorts of step that can be added, and how each starts. */
export const SORTS = {
  form: { kind: "form" },
  staffForm: { kind: "form", respondent: "staff" },
  outsiderForm: { kind: "form", respondent: "outsider", ask: {} },
  meeting: { kind: "meeting" },
  training: { kind: "training" },
  check: { kind: "check" },
  approval: { kind: "approval" },
  match: { kind: "match" },
  joint: { kind: "meeting", joint: true },
  agreement: { kind: "agreement" },
} satisfies Record<string, Node>;

export type Sort = keyof typeof SORTS;

export function sortOf({ kind, respondent, joint }: Node): string {
  if (kind === "meeting" && joint === true) return "joint";
  const isOthers = kind === "form" && (respondent === "staff" || respondent === "outsider");
  return isOthers ? `${respondent}Form` : String(kind);
}

/** A workflow has each of these once at most. */
export const isMatching = (step: Node): boolean =>
  ["match", "joint", "agreement"].includes(sortOf(step));

export const isBefore = (step: Step, other: Step): boolean =>
  (indexOf(step.parent) - indexOf(other.parent) || indexOf(step) - indexOf(other)) < 0;

export const stepsBefore = (workflow: unknown, step: Step): Step[] =>
  stepsOf(workflow).filter((other) => isBefore(other, step));

/** The code of the form from which a step takes the people whom it asks or checks. */
export const sourceOf = (step: Node): unknown => asNode(step.ask ?? step.each).from;

export type Safeguard = "consent" | "check" | "approval" | "outsider" | "evidence" | "review";

/** How a step keeps people safe, if it does. */
export function safeguardOf(workflow: unknown, step: Node): Safeguard | undefined {
  if (step.guardianConsent) return "consent";
  if (step.kind === "check" || step.kind === "approval") return step.kind;
  if (step.respondent === "outsider") return "outsider";
  const serves = ({ node }: Step) =>
    node.evidence === step.ref || (step.form !== undefined && sourceOf(node) === step.form);
  if (stepsOf(workflow).some(serves)) return "evidence";
  return step.review ? "review" : undefined;
}
