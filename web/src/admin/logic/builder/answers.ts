// The controls of a comparison's right side.
import { asList, isNode } from "../../editor/model.ts";
import { questionOf } from "../sentence.ts";
import { NO_VALUE, noConstant, valueShape } from "../shapes.ts";
import { box, button, input, menu } from "./controls.ts";
import type { Context, Control, MenuOption, Put } from "./controls.ts";
import { valueControls } from "./values.ts";

export const takesList = (op: unknown, kind: string): boolean =>
  op === "in" || (kind === "choices" && op !== "contains");

const isPicked = (kind: string) => ["choice", "choices", "boolean"].includes(kind);

export function noAnswer(op: unknown, kind: string): unknown {
  if (!takesList(op, kind)) return noConstant(kind);
  return isPicked(kind) ? [] : [noConstant(kind)];
}

/** Whether it reads an answer or calculates, and so is no constant or list of them. */
export const isWorkedOut = (value: unknown): boolean =>
  isNode(value) && valueShape(value).is !== "unfinished";

/** The answers that can be picked, with any that the comparison names but the question has lost. */
function pickable(left: unknown, kind: string, value: unknown, context: Context): MenuOption[] {
  const { phrases, text } = context.wording;
  const option = (made: unknown, label: string) => ({ value: JSON.stringify(made), label, made });
  const known =
    kind === "boolean"
      ? [option(true, phrases.yes), option(false, phrases.no)]
      : (questionOf(left, context.scope)?.choices ?? []).map((each) =>
          option(each.value, text(each.label) || "…"),
        );
  const lost = [value ?? []]
    .flat()
    .filter((each) => !isNode(each) && !known.some(({ made }) => made === each));
  return [...lost.map((each) => option(each, phrases.lostChoice)), ...known];
}

export function answerControls(
  { left, op, value }: { left: unknown; op: unknown; value: unknown },
  kind: string,
  context: Context,
  put: Put,
): Control[] {
  const { t, scope } = context;
  const isList = takesList(op, kind);
  const wanted = isList ? "choices" : kind.startsWith("choice") ? "text" : kind;
  if (isWorkedOut(value)) {
    const ownAnswer = { value: "own", label: t.ownAnswer, made: noAnswer(op, kind) };
    const adjust = ([first, ...rest]: MenuOption[]) => [
      first!,
      ownAnswer,
      ...rest.filter(({ made }) => isWorkedOut(made)),
    ];
    return valueControls(value, [wanted], context, put, { label: t.answer, adjust });
  }

  const useOther = button(t.useOther, () => put(NO_VALUE));
  if (!isList) {
    if (!isPicked(kind)) return [input(t.answer, kind, value, put), useOther];
    const options = [
      { value: "", label: t.choose, made: noConstant(kind) },
      ...pickable(left, kind, value, context),
      { value: "other", label: t.otherAnswer, group: t.more, made: NO_VALUE },
    ];
    const key = value === undefined || isNode(value) ? "" : JSON.stringify(value);
    return [menu(t.answer, key, options, put, value)];
  }

  const items = asList(value);
  const hasOtherList =
    ["text", "choice", "choices"].includes(kind) &&
    scope.some((each) => each.multiple && !each.isUnlisted && each !== questionOf(left, scope));
  const other = hasOtherList ? [useOther] : [];
  if (isPicked(kind)) {
    const checks: Control = {
      type: "checks",
      label: t.answers,
      options: pickable(left, kind, items, context),
      value: items.map((each) => JSON.stringify(each)),
      check: (keys) => put(keys.map((key) => JSON.parse(key))),
    };
    return [checks, ...other];
  }
  const inputs = items.map((item, index) => {
    const label = t.valueNumber(index + 1);
    const remove = button(t.remove, () => put(items.toSpliced(index, 1)), label);
    const entry = input(label, kind, item, (part) => put(items.with(index, part)));
    return box(label, items.length > 1 ? [entry, remove] : [entry]);
  });
  return [...inputs, button(t.addValue, () => put([...items, noConstant(kind)])), ...other];
}
