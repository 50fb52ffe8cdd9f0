// Every place of a form that is logic, for the form's own list and for finding what depends on a question.
import { asNode, getAt, isNode, type Path } from "../../editor/model.ts";
import { itemsAt, nodesOf, type Placed } from "../scope.ts";

export const CONDITION_KEYS = ["visibleIf", "required", "editableIf", "validIf"] as const;

export type LogicRole =
  | (typeof CONDITION_KEYS)[number]
  | "calculate"
  | "jump"
  | "narrowBy"
  | "rule"
  | "alert"
  | "screenOut";

export interface Logic {
  role: LogicRole;
  path: Path;
  /** The section or field that it is written on. The form's rules, alerts and screening have none. */
  owner?: Placed;
  /** The jump, narrowing, rule, alert or screening itself. */
  item: Record<string, unknown>;
  expression?: unknown;
}

export function logicOf(form: unknown): Logic[] {
  const listed = (role: LogicRole, list: Path, owner?: Placed): Logic[] =>
    itemsAt(form, list).map(({ node, path }) => ({
      role,
      path,
      owner,
      item: node,
      expression: node.if,
    }));
  const ofNodes = nodesOf(form).flatMap((owner): Logic[] => [
    ...[...CONDITION_KEYS, "calculate" as const]
      .filter((key) => (key === "required" ? isNode(owner.node[key]) : key in owner.node))
      .map((role) => ({
        role,
        path: [...owner.path, role],
        owner,
        item: {},
        expression: owner.node[role],
      })),
    ...listed("narrowBy", [...owner.path, "narrowBy"], owner),
    ...listed("jump", [...owner.path, "jumps"], owner),
  ]);
  return [
    ...ofNodes,
    ...listed("rule", ["rules"]),
    ...listed("alert", ["alerts"]),
    ...listed("screenOut", ["screenOut"]),
  ];
}

/** The refs that some texts quote, if the form quotes at all. */
export function quotesIn(form: unknown, text: unknown): string[] {
  if (getAt(form, ["quotes"]) !== true) return [];
  const all = [text, ...Object.values(asNode(text))].filter((each) => typeof each === "string");
  return all.flatMap((words) =>
    [...words.matchAll(/\{\{(.+?)\}\}/g)].map(([, ref]) => ref!.trim()),
  );
}
