// The controls of a condition: a comparison, a test of a repeat's rows, or a group of other conditions.
import { asNode, setAt, type Node } from "../../editor/model.ts";
import { inRowsOf } from "../scope.ts";
import { operatorWords, questionOf } from "../sentence.ts";
import {
  conditionShape,
  isCondition,
  isUnfinished,
  NO_CONDITION,
  ROW_TESTS,
  valueShape,
} from "../shapes.ts";
import { answerControls, isWorkedOut, noAnswer, takesList } from "./answers.ts";
import { box, button, menu } from "./controls.ts";
import type { Context, Control, MenuOption, Put } from "./controls.ts";
import { kindOf, PLAIN_KINDS } from "./kinds.ts";
import { valueControls } from "./values.ts";

/** The operators whose opposite has words of its own in the menu. */
const NEGATABLE = ["contains", "in", "eq"];

const JOINERS = {
  all: (items: readonly unknown[]) => ({ all: items }),
  any: (items: readonly unknown[]) => ({ any: items }),
  none: (items: readonly unknown[]) => ({ not: { any: items } }),
  notAll: (items: readonly unknown[]) => ({ not: { all: items } }),
};
type Joiner = keyof typeof JOINERS;

interface Test {
  left: unknown;
  /** An operator, `not OPERATOR`, `anyRow` or `everyRow`. */
  op: unknown;
  value: unknown;
}

/** A condition as its three menus show it. */
function testOf(condition: unknown): Test | undefined {
  const shape = conditionShape(condition);
  if (shape.is === "rows") return { left: { field: shape.of }, op: shape.name, value: shape.inner };
  if (shape.is === "comparison") {
    return shape.op === "answered" && shape.value === false
      ? { ...shape, op: "not answered" }
      : shape;
  }
  const inner = shape.is === "not" ? conditionShape(shape.inner) : undefined;
  if (inner?.is !== "comparison" || !NEGATABLE.includes(inner.op as string)) return undefined;
  return { ...inner, op: `not ${inner.op}` };
}

const isRowTest = (op: unknown) => ROW_TESTS.some((name) => name === op);
const plainOp = (op: unknown) => (typeof op === "string" ? op.replace(/^not /, "") : op);

/** The reverse of `testOf`. `old` is what it replaces, whose way of writing the left side stays. */
function conditionOf({ left, op, value }: Test, old: unknown): unknown {
  if (isRowTest(op)) return { [op as string]: value, of: asNode(left).field };
  const { is } = valueShape(left);
  const keepsLeft = asNode(asNode(old).not ?? old).left === left;
  const side = !keepsLeft && (is === "field" || is === "gap") ? asNode(left) : { left };
  const comparison = setAt({ ...side, op: plainOp(op) }, ["value"], value);
  return op === plainOp(op) || op === "not answered" ? comparison : { not: comparison };
}

/** The test with another operator, and as much of its value as still fits. */
function withOperator(test: Test, op: string, kind: string): Test {
  const [was, now] = [plainOp(test.op), plainOp(op)];
  if (isRowTest(op)) return { ...test, op, value: isRowTest(was) ? test.value : NO_CONDITION };
  if (now === "answered") return { ...test, op, value: op === now ? undefined : false };
  const hadValue = was !== undefined && was !== "answered" && !isRowTest(was);
  if (hadValue && takesList(was, kind) === takesList(now, kind)) return { ...test, op };
  const constants = hadValue ? [test.value].flat().filter((each) => typeof each !== "object") : [];
  const kept = takesList(now, kind) ? constants : constants[0];
  return { ...test, op, value: constants.length > 0 ? kept : noAnswer(now, kind) };
}

function operatorsFor(left: unknown, kind: string, context: Context): string[] {
  const known = context.language.operators[kind] ?? [];
  const hasRows = !context.inRows && questionOf(left, context.scope)?.cells;
  return [
    ...(hasRows ? ROW_TESTS : []),
    ...known.flatMap((op) => ([...NEGATABLE, "answered"].includes(op) ? [op, `not ${op}`] : op)),
  ];
}

function testControls(
  condition: unknown,
  test: Test,
  context: Context,
  put: Put,
  inGroup: boolean,
): Control[] {
  const { t, scope, wording, language } = context;
  const putTest = (changed: Test) => put(conditionOf(changed, condition));
  const kind = kindOf(test.left, PLAIN_KINDS, context);
  const group: Node = { any: [condition, NO_CONDITION] };

  function putLeft(left: unknown): unknown {
    if (left === group) return put(group);
    if (left === test.left) return put(condition);
    const newKind = kindOf(left, PLAIN_KINDS, context);
    const [first] = newKind ? operatorsFor(left, newKind, context) : [];
    if (!first) return putTest({ left, op: "eq", value: undefined });
    // One question's choices and rows mean nothing to another.
    const isAlike = newKind === kind && PLAIN_KINDS.includes(kind!);
    return putTest(
      isAlike
        ? { ...test, left }
        : withOperator({ left, op: undefined, value: undefined }, first, newKind!),
    );
  }

  const adjust = (options: MenuOption[]) => [
    ...options.map((option) =>
      isWorkedOut(option.made) && !isCondition(option.made)
        ? option
        : { ...option, isUnlisted: true },
    ),
    ...(inGroup ? [{ value: "group", label: t.group, group: t.more, made: group }] : []),
  ];
  const left = valueControls(test.left, Object.keys(language.operators), context, putLeft, {
    label: t.question,
    adjust,
  });
  if (!kind) return left;

  const offered = operatorsFor(test.left, kind, context);
  const key = String(test.op ?? "");
  const options = [...new Set([...offered, key])].map((op) => ({
    value: op,
    label: isRowTest(op)
      ? t[op as (typeof ROW_TESTS)[number]]
      : (operatorWords(op, test.left, scope, wording) ?? t.choose),
    made: withOperator(test, op, kind),
    // With only two answers, a list says nothing more.
    isUnlisted: kind === "boolean" && plainOp(op) === "in",
  }));
  const operator = menu(t.comparison, key, options, (made) => putTest(made as Test), test);
  const putValue = (value: unknown) => putTest({ ...test, value });
  if (isRowTest(test.op)) {
    const inner = { ...context, scope: inRowsOf(scope, asNode(test.left).field), inRows: true };
    return [
      ...left,
      operator,
      box(t.inEntry, conditionControls(test.value, inner, putValue), true),
    ];
  }
  if (plainOp(test.op) === "answered" || !offered.includes(key)) return [...left, operator];
  return [
    ...left,
    operator,
    ...answerControls({ ...test, op: plainOp(test.op) }, kind, context, putValue),
  ];
}

function groupControls(condition: unknown, context: Context, put: Put): Control[] {
  const { t } = context;
  const outer = conditionShape(condition);
  const isNot = outer.is === "not";
  const shape = isNot ? conditionShape(outer.inner) : outer;
  const items = shape.is === "group" ? shape.items : [asNode(condition).not];
  const plain = shape.is === "group" ? shape.joiner : "any";
  const joiner: Joiner = isNot ? ({ all: "notAll", any: "none" } as const)[plain] : plain;
  const alone = (item: unknown) => put(isNot ? { not: item } : item);
  const putAll = (all: readonly unknown[]) => put(JOINERS[joiner](all));

  const options = Object.entries(JOINERS).map(([value, join]) => ({
    value,
    label: t.joiners[value as Joiner],
    made: join(items),
  }));
  const boxes = items.map((item, index) => {
    const label = t.conditionNumber(index + 1);
    const rest = items.toSpliced(index, 1);
    const remove = button(t.remove, () => (rest.length > 1 ? putAll(rest) : alone(rest[0])), label);
    const putItem =
      shape.is === "group" ? (part: unknown) => putAll(items.with(index, part)) : alone;
    return box(label, [
      ...conditionControls(item, context, putItem, true),
      ...(rest.length > 0 ? [remove] : []),
    ]);
  });
  return [
    menu(t.joiner, joiner, options, put, condition),
    ...boxes,
    button(t.addAnother, () => putAll([...items, NO_CONDITION])),
  ];
}

export function conditionControls(
  condition: unknown,
  context: Context,
  put: Put,
  inGroup = false,
): Control[] {
  const { t } = context;
  if (conditionShape(condition).is === "json") return [{ type: "note", label: t.inJson }];
  const test = testOf(condition);
  if (!test) return groupControls(condition, context, put);
  const controls = testControls(condition, test, context, put, inGroup);
  if (inGroup || isUnfinished(condition)) return controls;
  return [...controls, button(t.addAnother, () => put({ all: [condition, NO_CONDITION] }))];
}
