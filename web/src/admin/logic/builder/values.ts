// The controls of a value: one menu of what it is, and then those of its parts.
import { asNode, setAt } from "../../editor/model.ts";
import { inRowsOf, type Readable } from "../scope.ts";
import { own, sentenceOf } from "../sentence.ts";
import {
  ADDRESS_PARTS,
  NO_CONDITION,
  NO_VALUE,
  noConstant,
  ROW_VALUES,
  valueShape,
} from "../shapes.ts";
import { box, button, input, kindOfType, menu } from "./controls.ts";
import type { Context, Control, MenuOption, Put } from "./controls.ts";
import { agreeingWith, asValue, kindOf, PLAIN_KINDS, plainOf } from "./kinds.ts";

const capital = (words: string) => words.charAt(0).toUpperCase() + words.slice(1);

/** The value of the option that stands for an expression. */
function keyOf(value: unknown, wanted: string[], context: Context): string {
  const shape = valueShape(value);
  switch (shape.is) {
    case "gap":
      return "";
    case "constant":
    case "unfinished":
      return typeof value === "boolean" || value === ""
        ? JSON.stringify(value)
        : `constant ${kindOf(value, wanted, context)}`;
    case "field":
      return JSON.stringify([shape.ref, shape.part]);
    case "rows":
      return JSON.stringify({ [shape.name]: shape.node.of });
    case "call": {
      const operand = valueShape(shape.operands[0]);
      const isAgeOfAnswer = shape.name === "age" && operand.is === "field";
      return isAgeOfAnswer ? JSON.stringify({ age: operand.ref }) : `call ${shape.name}`;
    }
    default:
      return shape.is;
  }
}

function optionsFor(wanted: string[], context: Context): MenuOption[] {
  const { language, wording, t } = context;
  const wants = (kind?: string | null) => wanted.includes(asValue(kind ?? undefined) ?? "");
  const kindOfAnswer = ({ type, multiple }: Readable) => kindOfType(language, type, multiple);
  const option = (made: unknown, label: string, more?: Partial<MenuOption>): MenuOption => ({
    value: keyOf(made, wanted, context),
    label: capital(label),
    made,
    ...more,
  });
  const seen = new Set<string>();
  const scope = context.scope.filter(({ ref }) => !seen.has(ref) && seen.add(ref));

  const questions = scope.flatMap((each) => {
    const answer = { field: each.ref };
    const more = { group: wording.text(each.group), isQuestion: true, isUnlisted: each.isUnlisted };
    const said = (made: unknown) => option(made, sentenceOf(made, [each], wording), more);
    const parts = each.type === "address" && wants("text") ? ADDRESS_PARTS : [];
    const title = wording.text(each.title) || wording.phrases.untitled;
    return [
      ...(wants(kindOfAnswer(each)) ? [option(answer, title, more)] : []),
      ...(each.type === "date" && wants("number") ? [said({ age: answer })] : []),
      ...parts.map((part) => said({ ...answer, part })),
    ];
  });

  // Where a text would do, the language reads any string as one.
  const constants = Object.keys(t.constants)
    .filter((kind) => wants(kind) && (["number", "text"].includes(kind) || !wants("text")))
    .map((kind) => option(noConstant(kind), t.constants[kind]!));
  const calculation = (made: unknown, label: string) =>
    option(made, label, { group: t.calculations });
  const canGive = (kinds: string[]) =>
    plainOf(kinds).length > 0 ||
    scope.some((each) => !each.isUnlisted && kinds.includes(kindOfAnswer(each) ?? ""));
  const calls = Object.entries(wording.phrases.functions).flatMap(([name, words]) => {
    const known = own(language.functions, name);
    if (!known?.takes.every(canGive)) return [];
    if (!(known.gives ? wants(known.gives) : known.takes[0]!.some(wants))) return [];
    const operands =
      known.takes.length > 1 ? [NO_VALUE, name === "round" ? 0 : NO_VALUE] : NO_VALUE;
    return [calculation({ [name]: operands }, words.name)];
  });
  const overRows = scope
    .filter((each) => each.cells && !context.inRows)
    .flatMap((each) =>
      ROW_VALUES.filter((name) => wants(name === "joinRows" ? "text" : "number")).map((name) => {
        const made = { [name]: name === "countRows" ? NO_CONDITION : NO_VALUE, of: each.ref };
        return {
          ...calculation(made, sentenceOf(made, [each], wording)),
          isUnlisted: each.isUnlisted,
        };
      }),
    );
  const { yes, no, today, blank } = wording.phrases;
  const either = { if: NO_CONDITION, then: NO_VALUE, else: NO_VALUE };
  return [
    option(NO_VALUE, t.choose),
    ...constants,
    option("", blank, { isUnlisted: true }),
    ...(wants("boolean") ? [option(true, yes), option(false, no)] : []),
    ...(wants("date") ? [option({ today: true }, today)] : []),
    ...questions,
    ...calls,
    ...overRows,
    ...(plainOf(wanted).length > 0 ? [calculation(either, t.either)] : []),
    ...(wants("boolean") ? [calculation(NO_CONDITION, t.whether)] : []),
  ];
}

function operandControls(value: unknown, wanted: string[], context: Context, put: Put): Control[] {
  const shape = valueShape(value);
  const { t } = context;
  const known = shape.is === "call" && own(context.language.functions, shape.name);
  if (shape.is !== "call" || !known) return [{ type: "note", label: t.inJson }];
  const { name, operands } = shape;
  const labels = own(context.wording.phrases.functions, name)?.labels;
  const putAll = (all: unknown[]) => put({ [name]: known.takes.length > 1 ? all : all[0] });
  const controls = operands.map((operand, index) => {
    const takes = known.takes[index] ?? known.takes.at(-1)!;
    const kinds = known.gives
      ? takes
      : agreeingWith(
          operands.toSpliced(index, 1),
          takes.filter((kind) => wanted.includes(kind)),
          context,
        );
    const label = labels?.[index] ?? (operands.length > 1 ? t.valueNumber(index + 1) : t.value);
    const remove = button(t.remove, () => putAll(operands.toSpliced(index, 1)), label);
    return box(label, [
      ...valueControls(operand, kinds, context, (part) => putAll(operands.with(index, part)), {
        label,
      }),
      ...(operands.length > 2 ? [remove] : []),
    ]);
  });
  const add = button(t.addValue, () => putAll([...operands, NO_VALUE]));
  return known.takesMore || operands.length < known.takes.length ? [...controls, add] : controls;
}

function partControls(value: unknown, wanted: string[], context: Context, put: Put): Control[] {
  const shape = valueShape(value);
  const { t, conditionControls } = context;
  const node = asNode(value);
  const putAt = (key: string) => (part: unknown) => put(setAt(node, [key], part));
  switch (shape.is) {
    case "constant":
    case "unfinished": {
      const kind = kindOf(value, wanted, context)!;
      const label = own(t.inputs, kind);
      return label && value !== "" ? [input(label, kind, value, put)] : [];
    }
    case "condition":
      return [box(t.whether, conditionControls(value, context, put))];
    case "if": {
      const branch = (key: string, other: string, label: string) => {
        const kinds = agreeingWith([node[other]], plainOf(wanted), context);
        const place = { label, mayBeBlank: key === "else" };
        return box(label, valueControls(node[key], kinds, context, putAt(key), place));
      };
      return [
        box(t.if, conditionControls(node.if, context, putAt("if")), true),
        branch("then", "else", t.then),
        branch("else", "then", t.otherwise),
      ];
    }
    case "rows": {
      const { name } = shape;
      const inner = { ...context, scope: inRowsOf(context.scope, node.of), inRows: true };
      const kinds = name === "sumRows" ? ["number"] : [...PLAIN_KINDS, "choices"];
      const controls =
        name === "countRows"
          ? conditionControls(node[name], inner, putAt(name))
          : valueControls(node[name], kinds, inner, putAt(name), { label: t.value });
      const between = node.separator ?? ", ";
      const separator: Control = {
        ...input(t.separator, "text", between, put),
        enter: (text) => (text === between ? put(node) : putAt("separator")(text)),
      };
      return [box(t.inEntry, name === "joinRows" ? [...controls, separator] : controls, true)];
    }
    case "call":
      return keyOf(value, wanted, context).startsWith("call")
        ? operandControls(value, wanted, context, put)
        : [];
    case "json":
      return [{ type: "note", label: t.inJson }];
    default:
      return [];
  }
}

interface Place {
  label: string;
  /** Whether leaving the value out means blank. */
  mayBeBlank?: boolean;
  /** Changes what the first menu offers. */
  adjust?(options: MenuOption[]): MenuOption[];
}

export function valueControls(
  value: unknown,
  wanted: string[],
  context: Context,
  put: Put,
  { label, mayBeBlank, adjust = (options) => options }: Place,
): Control[] {
  const key = mayBeBlank && value === undefined ? "blank" : keyOf(value, wanted, context);
  const options = adjust(optionsFor(wanted, context));
  if (mayBeBlank) {
    options.splice(1, 0, {
      value: "blank",
      label: capital(context.wording.phrases.blank),
      made: undefined,
    });
  }
  // What does not fit here, or is gone, still shows as what it is.
  if (!options.some((option) => option.value === key)) {
    const words = capital(sentenceOf(value, context.scope, context.wording));
    options.splice(1, 0, { value: key, label: words, made: value });
  }
  return [menu(label, key, options, put, value), ...partControls(value, wanted, context, put)];
}
