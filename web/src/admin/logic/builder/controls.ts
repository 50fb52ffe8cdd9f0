// The builder's model: an expression laid out as controls. Using a control gives the whole new expression.
import type { Scope } from "../scope.ts";
import { own, type Wording } from "../sentence.ts";
import { noConstant, valueShape } from "../shapes.ts";
import type { builderTexts } from "./texts.ts";

/** What the API's `expressionLanguage` gives. */
export interface Language {
  kinds: Record<string, string>;
  operators: Record<string, string[]>;
  functions: Record<string, { takes: string[][]; takesMore: boolean; gives: string | null }>;
}

/** Gives the whole expression with one part replaced. */
export type Put = (part: unknown) => unknown;

export interface Context {
  language: Language;
  wording: Wording;
  t: typeof builderTexts.en;
  scope: Scope;
  /** Inside something that goes over rows, nothing else can. */
  inRows?: boolean;
  /** Values hold conditions, which hold values. */
  conditionControls(condition: unknown, context: Context, put: Put): Control[];
}

export interface MenuOption {
  value: string;
  label: string;
  group?: string;
  /** What picking it puts in the menu's place. */
  made: unknown;
  isQuestion?: boolean;
  /** It shows only while it is the one picked. */
  isUnlisted?: boolean;
}

export interface Menu {
  type: "menu";
  label: string;
  value: string;
  options: MenuOption[];
  pick(value: string): unknown;
}

export interface Input {
  type: "input";
  label: string;
  kind: string;
  value: string;
  isInvalid?: boolean;
  enter(text: string): unknown;
}

export type Control =
  | Menu
  | Input
  | {
      type: "checks";
      label: string;
      value: string[];
      options: { value: string; label: string }[];
      check(values: string[]): unknown;
    }
  | { type: "button"; label: string; about?: string; press(): unknown }
  | { type: "note"; label: string }
  | { type: "box"; label: string; isLabelShown?: boolean; controls: Control[] };

export function menu(
  label: string,
  value: string,
  all: MenuOption[],
  put: Put,
  now: unknown,
): Menu {
  const options = all.filter((option) => !option.isUnlisted || option.value === value);
  const made = (picked: string) => options.find((option) => option.value === picked)!.made;
  return {
    type: "menu",
    label,
    value,
    options,
    pick: (picked) => put(picked === value ? now : made(picked)),
  };
}

export const button = (label: string, press: () => unknown, about?: string): Control => ({
  type: "button",
  label,
  about,
  press,
});

export const box = (label: string, controls: Control[], isLabelShown?: boolean): Control => ({
  type: "box",
  label,
  controls,
  isLabelShown,
});

/** A box for a constant. What is not yet of its kind is kept as a gap, and never guessed at. */
export function input(label: string, kind: string, value: unknown, put: Put): Input {
  const shape = valueShape(value);
  const typed = shape.is === "unfinished" ? shape.typed : String(value ?? "");
  function read(text: string): unknown {
    if (kind !== "number") return text || noConstant(kind);
    return /^-?(\d{1,15}\.?\d*|\.\d+)$/.test(text.trim()) ? Number(text) : noConstant(kind, text);
  }
  const isInvalid = shape.is === "unfinished" && !/^-?\.?$/.test(typed);
  return { type: "input", label, kind, value: typed, isInvalid, enter: (text) => put(read(text)) };
}

/** How the language compares the answers of a field type. */
export const kindOfType = ({ kinds }: Language, type: unknown, multiple?: boolean) =>
  multiple ? "choices" : own(kinds, type);
