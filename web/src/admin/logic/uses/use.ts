import type { Path } from "../../editor/model.ts";
import type { Source } from "../scope.ts";
import type { LogicRole } from "./logic.ts";

export type Role =
  | LogicRole
  | "jumpTarget"
  | "builtInAlert"
  | "quote"
  | "default"
  | "grid"
  | "list"
  | "onlyField"
  | "prefill"
  | "bind"
  | "birthDate"
  | "referral"
  | "reports"
  | "taskIf"
  | "ask"
  | "each"
  | "consent"
  | "split"
  | "action"
  | "matchRule"
  | "home"
  | "followUp"
  | "card";

/** One place that names a question, a section or a list. */
export interface Use {
  /** The code of the form that has what is named. */
  form: unknown;
  ref?: unknown;
  list?: string;
  /** The choices that it names. */
  values?: readonly unknown[];
  /** Whether only a change to one of those choices matters. */
  isOfChoices?: boolean;
  /** Whether it matters even if its own place is deleted too. */
  isOwn?: boolean;

  role: Role;
  part: Source;
  path: Path;
  /** What the place is called, as a text of a definition. */
  name?: unknown;
  /** The ref of the section, question or task to open. */
  at?: unknown;
}
