// XPath as values of the form language: paths, the rows of repeats, and look-ups in lists.
import { callFunction, choose, coalesce } from "./functions.ts";
import { Unsupported } from "./losses.ts";
import type { Row } from "./sheets.ts";
import { repeatOf, type Item } from "./survey.ts";
import {
  all,
  answered,
  asNumber,
  asTest,
  asText,
  asTruth,
  BLANK,
  equals,
  number,
  text,
  type Truth,
  type Value,
} from "./values.ts";
import type { Call, Step, XPath } from "./xpath.ts";

/** What an expression can ask of the form. */
export interface Context {
  top: Item[];
  lists: Map<string, Row[]>;
  named(name: string): Item;
  valueOf(item: Item, reader: Item): Value;
  /** When an item is shown, as far as its own row decides. */
  shownInRow(item: Item, reader: Item): Truth;
  labelOf(choice: Row, reader: Item): string;
  warnOf(item: Item, message: string): void;
}

export interface Scope {
  form: Context;
  /** The item whose cell holds the expression. */
  owner: Item;
  /** Inside a predicate: the choice, or the item of a repeat, that `.` means. */
  choice?: Row;
  within?: Item;
}

const ownRepeat = (item: Item): Item | undefined =>
  item.type === "repeat" ? item : repeatOf(item);

/** Undefined is the form's root, and "/" is the document around it. */
type Place = Item | undefined | "/";

function move(at: Place, to: Step["to"], { form, owner }: Scope): Place {
  if (to === "/") return to;
  if (to === ".") return at;
  if (at === "/") return undefined;
  if (to === "..") return at ? at.parent : "/";
  if ("variable" in to) return form.named(to.variable);
  if ("call" in to) {
    if (to.call.call === "current") return owner;
    throw new Unsupported(`it uses ${to.call.call}()`);
  }
  const found = (at ? at.children : form.top)?.find(({ name }) => name === to.child);
  if (found) return found;
  throw new Unsupported(`"${to.child}" is neither a quoted text nor a question at that place`);
}

/** Where a path leads, and the predicates on its way, each with the item that it tests. */
function follow(path: Step[], scope: Scope): { item: Item; filters: [Item, XPath][] } {
  const filters: [Item, XPath][] = [];
  let at: Place = scope.within ?? scope.owner;
  for (const { to, predicates } of path) {
    at = move(at, to, scope);
    for (const predicate of predicates) {
      if (typeof at !== "object") throw new Unsupported("it filters the whole form");
      filters.push([at, predicate]);
    }
  }
  if (typeof at !== "object") throw new Unsupported("it reads the whole form");
  return { item: at, filters };
}

function readAnswer(path: Step[], scope: Scope): Value {
  const { form, owner, within } = scope;
  const { item, filters } = follow(path, scope);
  if (filters.length > 0) throw new Unsupported("it picks one row of a repeat");
  const { to } = path[0];
  const isRelative = to === "." || to === ".." || (to !== "/" && "child" in to);
  const row = within ? isRelative && ownRepeat(within) : repeatOf(owner);
  if (repeatOf(item) && repeatOf(item) !== row)
    throw new Unsupported(`it reads "${item.ref}" from outside its row`);
  return form.valueOf(item, owner);
}

function predicateOf(xpath: XPath, scope: Scope): Truth {
  const value = translate(xpath, scope);
  if (value.kind === "number") throw new Unsupported("it picks a row by its position");
  return asTruth(value);
}

const OVER_ROWS = ["count", "count-non-empty", "sum", "join", "concat", "min", "max"];

/** A function of all the rows of a repeat. Undefined if the call is not one. */
function overRows({ call, args }: Call, scope: Scope): Value | undefined {
  const { form, owner } = scope;
  const last = args.at(-1);
  if (!OVER_ROWS.includes(call) || args.length !== (call === "join" ? 2 : 1)) return undefined;
  if (!last || !("path" in last) || scope.choice || listIn(last.path)) return undefined;
  const { item, filters } = follow(last.path, scope);
  const repeat = ownRepeat(item);
  if (!repeat) return undefined;
  const of = repeat.ref;
  if (scope.within || (repeat === repeatOf(owner) && (item !== repeat || filters.length > 0))) {
    throw new Unsupported(`it uses ${call}() over rows from inside one`);
  }
  if (call === "min" || call === "max")
    throw new Unsupported(`it uses ${call}() over the rows of a repeat`);

  const kept = all(...filters.map(([within, xpath]) => predicateOf(xpath, { ...scope, within })));
  if (call.startsWith("count")) {
    const counts = all(
      kept,
      call === "count" ? form.shownInRow(item, owner) : answered(form.valueOf(item, owner)),
    );
    return number(counts === true ? { count: { field: of } } : { countRows: asTest(counts), of });
  }
  const cell = choose(kept, form.valueOf(item, owner), BLANK);
  if (call === "sum") return number({ sumRows: asNumber(cell), of });
  const separator = call === "join" ? translate(args[0], scope).is : "";
  if (typeof separator !== "string") throw new Unsupported("its separator is not a fixed text");
  return text({ joinRows: asText(cell), of, separator });
}

function listIn([{ to }]: Step[]): string | undefined {
  const name =
    typeof to === "object" && "call" in to && to.call.call === "instance" && to.call.args[0];
  return name && "constant" in name ? String(name.constant) : undefined;
}

function columnOf(choice: Row, column: string, { form, owner }: Scope): Value {
  const isLabel = ["label", "itextId"].includes(column);
  return text(isLabel ? form.labelOf(choice, owner) : (choice.cells.get(column) ?? ""));
}

function lookUp(
  list: string | undefined,
  fits: (choice: Row) => Truth,
  column: string,
  scope: Scope,
): Value {
  const choices = scope.form.lists.get(list ?? "");
  if (!choices) throw new Unsupported(`it reads "${list}", which is not a list of this workbook`);
  return coalesce(
    ...choices.map((choice) => choose(fits(choice), columnOf(choice, column, scope), BLANK)),
  );
}

/** `instance('list')/root/item[…]/column` */
function readList(path: Step[], scope: Scope): Value {
  const to = path[3]?.to;
  if (
    path.length !== 4 ||
    typeof to !== "object" ||
    !("child" in to) ||
    path[3].predicates.length > 0
  ) {
    throw new Unsupported("it uses instance() for more than one cell of a list");
  }
  const fits = (choice: Row): Truth =>
    all(...path[2].predicates.map((xpath) => predicateOf(xpath, { ...scope, choice })));
  return lookUp(listIn(path), fits, to.child, scope);
}

function choiceName([name, question]: XPath[], scope: Scope): Value {
  const written =
    "constant" in question
      ? String(question.constant).match(/[^\s${}/]+(?=[\s}]*$)/)?.[0]
      : undefined;
  const item =
    "path" in question ? follow(question.path, scope).item : scope.form.named(written ?? "");
  const value = translate(name, scope);
  return lookUp(item.list, ({ cells }) => equals(value, text(cells.get("name")!)), "label", scope);
}

/** A name that is no choice is most likely a slip, which ODK does not point out. */
function checkChoiceName({ call }: Call, values: Value[], { form, owner, choice }: Scope): void {
  const [question, constant] = values[0]?.choices ? values : values.toReversed();
  if (choice || !["=", "!=", "selected"].includes(call) || !question.choices) return;
  if (typeof constant.is === "object" || constant.is === "") return;
  if (callFunction(call === "!=" ? "=" : call, [() => question, () => constant]).is !== false)
    return;
  const { field } = question.is as { field: string };
  form.warnOf(
    owner,
    `looks for ${JSON.stringify(constant.is)} in "${field}", which has no such choice. As in ODK, it is never found.`,
  );
}

export function translate(xpath: XPath, scope: Scope): Value {
  if ("constant" in xpath)
    return (typeof xpath.constant === "number" ? number : text)(xpath.constant);
  if ("path" in xpath) {
    const { path } = xpath;
    const { to } = path[0];
    if (listIn(path)) return readList(path, scope);
    if (!scope.choice || (typeof to === "object" && !("child" in to)) || to === "/")
      return readAnswer(path, scope);
    const last = path.at(-1)!.to;
    const isColumn =
      path.length === (to === "." ? 2 : 1) && typeof last === "object" && "child" in last;
    if (!isColumn) throw new Unsupported("it reads more of a choice than its columns");
    return columnOf(scope.choice, last.child, scope);
  }

  const { call, args } = xpath;
  if (call === "current") return readAnswer([{ to: { call: xpath }, predicates: [] }], scope);
  if (call === "jr:choice-name" && args.length === 2) return choiceName(args, scope);
  if (call === "jr:itext" && args.length === 1 && "path" in args[0] && listIn(args[0].path))
    return translate(args[0], scope);
  const rows = overRows(xpath, scope);
  if (rows) return rows;
  const self: XPath = { path: [{ to: ".", predicates: [] }] };
  const given =
    args.length === 0 && ["string-length", "string", "number"].includes(call) ? [self] : args;
  const values: Value[] = [];
  const result = callFunction(
    call,
    given.map((arg, index) => () => (values[index] = translate(arg, scope))),
  );
  checkChoiceName(xpath, values, scope);
  return result;
}
