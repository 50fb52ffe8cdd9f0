// What an answer must be, and what it starts as: required, read_only, constraint, default and repeat_count.
import { toPattern } from "../patterns.ts";
import type { Logic } from "./logic.ts";
import { Unsupported } from "./losses.ts";
import type { Item } from "./survey.ts";
import { rangeOf } from "./types.ts";
import { all, asTest, isDate, not, numberIn, test, timeIn, type Truth } from "./values.ts";
import type { XPath } from "./xpath.ts";

type Options = Record<string, unknown>;

const MAX_PATTERNS = 30;
const ROW_COUNT = {
  en: "The number of entries does not fit your earlier answers.",
  es: "El número de entradas no coincide con tus respuestas anteriores.",
};

/** The regular expression of `regex(., '…')`. */
function ownRegex(xpath: XPath, { name }: Item): string | undefined {
  if (!("call" in xpath) || xpath.call !== "regex" || xpath.args.length !== 2) return undefined;
  const [subject, regex] = xpath.args;
  const to = "path" in subject && subject.path.length === 1 && subject.path[0].to;
  const isOwn = to === "." || (typeof to === "object" && "variable" in to && to.variable === name);
  return isOwn && "constant" in regex ? String(regex.constant) : undefined;
}

export class Checks {
  readonly #logic: Logic;
  readonly #patterns = new Set<string>();

  constructor(logic: Logic) {
    this.#logic = logic;
  }

  /** A condition that is false unless its cell is filled and all of it converts. */
  #when(item: Item, column: string, effect: string): Truth {
    if (!item.cells.has(column)) return false;
    const { truth, isWhole } = this.#logic.condition(item, column, effect);
    return isWhole && truth;
  }

  /** Nobody is made to answer what ODK might have hidden from them. */
  required(item: Item): Truth {
    return !this.#logic.settle(item).isShownMore && this.#when(item, "required", "Not required");
  }

  constraint(item: Item): Options {
    const { options, calculated } = this.#logic.settle(item);
    let pattern: string | undefined;
    const { truth } = this.#logic.condition(item, "constraint", "Not checked by it", (part) => {
      const regex = ownRegex(part, item);
      if (!regex || pattern || !options!.type.endsWith("_text")) return false;
      // In Java, which ODK runs on, this intersects two sets.
      if (regex.includes("&&")) throw new Unsupported("a pattern has no &&");
      const written = toPattern(regex, "whole");
      if (!this.#patterns.has(written) && this.#patterns.size === MAX_PATTERNS) {
        throw new Unsupported(`a form has at most ${MAX_PATTERNS} patterns`);
      }
      this.#patterns.add((pattern = written));
      return true;
    });
    const valid = all(
      truth,
      item.type !== "range" || calculated !== undefined || this.#onStep(item),
    );
    return { pattern, validIf: valid === true ? undefined : asTest(valid) };
  }

  #onStep(item: Item): Truth {
    const { start, step } = rangeOf(item);
    if (step === 1 && Number.isInteger(start)) return true;
    return test({ remainder: [{ subtract: [{ field: item.ref }, start] }, step] }, "eq", 0);
  }

  question(item: Item): Options {
    const constraint = this.constraint(item);
    const start = this.#default(item, constraint.pattern as string | undefined);
    const locked = this.#when(item, "read_only", "Not read-only");
    let required = this.required(item);
    if (locked === true && required !== false && start === undefined) {
      this.#logic.warnOf(item, "is not required, because it is read-only and nothing fills it.");
      required = false;
    }
    return {
      required: required || undefined,
      editableIf: locked ? asTest(not(locked)) : undefined,
      ...constraint,
      default: start,
    };
  }

  #default(item: Item, pattern?: string): unknown {
    const cell = item.cells.get("default");
    if (cell === undefined) return undefined;
    let start: unknown;
    this.#logic.losses.attempt(item, "default", "Starting blank", () => {
      const { options, choices } = this.#logic.settle(item);
      if (options!.type === "date" && /^(today|now)\(\s*\)$/.test(cell)) start = "today";
      else if (/\$\{|^[a-z][\w:-]*\(.*\)/s.test(cell))
        throw new Unsupported("it is worked out, and a default is fixed");
      else if (pattern)
        throw new Unsupported("it is not checked against the regular expression here");
      else start = fixedAnswer(cell, options!, choices?.map(({ value }) => value) ?? []);
      if (start === undefined)
        throw new Unsupported(
          `${JSON.stringify(cell)} is not an answer that the field can start with`,
        );
    });
    return start;
  }

  /** ODK adds as many rows as repeat_count says. Here people add them, and the number is checked. */
  rowCount(item: Item): Options & { shown?: Truth } {
    const { rows, isShownMore } = this.#logic.settle(item);
    if (rows === undefined) return {};
    const required = !isShownMore || undefined;
    if (typeof rows === "number") return { required, min: rows, max: rows };
    const validIf = test({ count: { field: item.ref } }, "eq", { truncate: rows });
    return { shown: test(rows, "gte", 1), required, validIf, invalidMessage: ROW_COUNT };
  }
}

function fixedAnswer(
  cell: string,
  { type, multiple, integer, min, max }: Options,
  values: string[],
): unknown {
  if (type === "short_text" || type === "long_text") return cell;
  if (type === "date") return isDate(cell) ? cell : undefined;
  if (type === "time") return timeIn(cell);
  if (type === "choice") {
    const names = multiple ? [...new Set(cell.split(/\s+/))] : [cell];
    return names.every((name) => values.includes(name)) ? (multiple ? names : cell) : undefined;
  }
  const amount = type === "number" || type === "scale" ? numberIn(cell) : undefined;
  if (amount === undefined || ((integer || type === "scale") && !Number.isInteger(amount)))
    return undefined;
  return amount < Number(min) || amount > Number(max) ? undefined : amount;
}
