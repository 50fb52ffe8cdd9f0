// What decides whether each item is shown and what it holds. An item is settled before anything reads it.
import type { Conversion } from "../conversion.ts";
import { narrow, readChoices, type Choice, type Narrowed } from "./choices.ts";
import { Languages } from "./languages.ts";
import {
  ASKED_INSTEAD,
  ASKED_ONCE,
  LEFT_OUT,
  Losses,
  nameOf,
  SHOWN_MORE,
  Unsupported,
  type Loss,
} from "./losses.ts";
import { hasQuote, writeText } from "./markup.ts";
import { flagOf, type Row, type Sheets } from "./sheets.ts";
import { ancestors, descendants, readSurvey, refuse, repeatOf, type Item } from "./survey.ts";
import { translate, type Context } from "./translate.ts";
import { shapeOf, typedIn, type Shape } from "./types.ts";
import {
  all,
  asDate,
  asNumber,
  asText,
  asTime,
  asTruth,
  number,
  test,
  text,
  withinLimits,
  yesNo,
  type Expression,
  type Truth,
  type Value,
} from "./values.ts";
import { conjuncts, parseXPath, type XPath } from "./xpath.ts";

export interface Settled extends Shape, Partial<Narrowed> {
  /** By its own cell, and not by the groups around it. */
  shown: Truth;
  /** Some of what hides it in ODK, its own or a group's, was lost. */
  isShownMore: boolean;
  calculated?: Value;
  /** A repeat's number of rows. */
  rows?: Expression;
  /** Why logic cannot read it. */
  loss?: Loss;
}

const MAX_CHOICES = 1000;
const MAX_ROWS = 100;
const MAX_CHAIN = 100;
const UNASKED = ["calculate", "hidden", "today"];

export const plainText = (written: string): string =>
  writeText(written, { markdown: false, quotes: false, quote: () => "…" });

/** Whether people see the item. A question with a calculation and no label is only a typed calculation. */
export const isDrawn = ({ type, texts }: Item): boolean =>
  !UNASKED.includes(type) && (texts.has("label") || texts.has("hint"));

/** A calculation's result as its question's type. */
function asDeclared({ type }: Item, value: Value): Value {
  if (type === "integer") return number({ truncate: asNumber(value) });
  if (type === "decimal" || type === "range") return number(asNumber(value));
  if (type === "date" || type === "time")
    return { kind: type, is: (type === "date" ? asDate : asTime)(value) };
  return ["number", "date", "time", "yes_no"].includes(value.kind) ? value : text(asText(value));
}

export class Logic implements Context {
  readonly top: Item[];
  readonly lists: Map<string, Row[]>;
  readonly languages: Languages;
  readonly conversion: Conversion;
  readonly losses = new Losses();
  readonly #byName: Map<string, Item[]>;
  readonly #byRef: Map<string, Item>;
  readonly #settled = new Map<Item, Settled>();
  readonly #settling = new Set<Item>();

  constructor(sheets: Sheets, conversion: Conversion) {
    this.conversion = conversion;
    this.lists = sheets.lists;
    this.top = readSurvey(sheets.survey, conversion);
    this.languages = new Languages(sheets, (message) => conversion.warn(message));
    this.#byName = Map.groupBy(descendants(this.top), ({ name }) => name);
    this.#byRef = new Map(descendants(this.top).map((item) => [item.ref, item]));
  }

  warnOf(item: Item, message: string): void {
    this.conversion.warn(`Field ${nameOf(item)} ${message}`);
  }

  named(name: string): Item {
    const found = this.#byName.get(name) ?? [];
    const [item, ...others] =
      found.length > 1 ? found.filter(({ type }) => type !== "group") : found;
    if (item && others.length === 0) return item;
    throw new Unsupported(
      `${item ? "more than one" : "no"} question is named ${JSON.stringify(name)}`,
    );
  }

  labelOf(choice: Row, reader: Item): string {
    if (this.languages.isTranslated)
      this.warnOf(reader, "gives a choice's label in the default language only.");
    return plainText(this.languages.main(choice.texts.get("label")) ?? "");
  }

  #read(item: Item, reader: Item): Settled {
    const around = [...ancestors(item), item];
    if (around.some((each) => this.#settling.has(each)))
      throw new Unsupported("it depends on itself");
    if (this.#settling.size > MAX_CHAIN) throw new Unsupported("it is part of too long a chain");
    const once = around.find((each) => each.askedOnce && !ancestors(reader).includes(each));
    if (once) throw new Unsupported(this.settle(once).loss!);
    const settled = this.settle(item);
    if (settled.loss) throw new Unsupported(settled.loss);
    this.losses.noteRead(reader, item);
    return settled;
  }

  valueOf(item: Item, reader: Item): Value {
    const { kind, calculated, choices } = this.#read(item, reader);
    const is = { field: item.ref };
    if (calculated) return { kind: calculated.kind, is };
    if (!kind) throw new Unsupported(`it reads "${item.ref}", which has no answer`);
    if (kind === "yes_no") return text({ if: test(is, "eq", true), then: "OK" });
    const byName = choices && [...Map.groupBy(choices, ({ name }) => name)];
    return {
      kind,
      is,
      choices:
        byName && new Map(byName.map(([name, each]) => [name, each.map(({ value }) => value)])),
    };
  }

  shownInRow(item: Item, reader: Item): Truth {
    this.#read(item, reader);
    return all(
      ...[...ancestors(item), item].filter(repeatOf).map((each) => this.settle(each).shown),
    );
  }

  /** Converts each part that `and` joins, so that one that is lost does not take the others along. */
  condition(
    item: Item,
    column: string,
    effect: string,
    takes?: (part: XPath) => boolean,
  ): { truth: Truth; isWhole: boolean } {
    const cell = item.cells.get(column);
    const flag = cell === undefined || flagOf(cell);
    if (flag !== undefined) return { truth: flag, isWhole: true };
    let [truth, parts]: [Truth, XPath[]] = [true, []];
    const attempt = (convert: () => void): Loss | undefined =>
      this.losses.attempt(item, column, effect, convert);
    const lost = [attempt(() => (parts = conjuncts(parseXPath(cell!))))];
    for (const part of parts) {
      lost.push(
        attempt(() => {
          if (takes?.(part)) return;
          truth = withinLimits(all(truth, asTruth(translate(part, { form: this, owner: item }))));
        }),
      );
    }
    return { truth, isWhole: !lost.some(Boolean) };
  }

  settle(item: Item): Settled {
    if (!this.#settled.has(item)) {
      const around = item.parent && this.settle(item.parent);
      this.#settling.add(item);
      const content = this.#calculate(item) ?? this.#ask(item);
      const { truth, isWhole } = content.options
        ? this.condition(item, "relevant", SHOWN_MORE)
        : { truth: true, isWhole: true };
      this.#settling.delete(item);
      this.#settled.set(item, {
        ...content,
        shown: truth,
        isShownMore: !isWhole || Boolean(around?.isShownMore),
      });
    }
    return this.#settled.get(item)!;
  }

  /** Undefined for an item that people answer. */
  #calculate(item: Item): Partial<Settled> | undefined {
    const { type, cells, children } = item;
    const cell = type === "today" ? "today()" : cells.get("calculation");
    if (children || (cell === undefined && !UNASKED.includes(type))) return undefined;
    const isAsked = isDrawn(item) && type !== "note" && !flagOf(cells.get("read_only"));
    let calculated: Value | undefined;
    const loss = this.losses.attempt(
      item,
      "calculation",
      isAsked ? ASKED_INSTEAD : LEFT_OUT,
      () => {
        if (cells.has("trigger")) throw new Unsupported("it runs only when its trigger changes");
        const start = cells.get("default");
        if (cell === undefined && (start === undefined || /[($]/.test(start)))
          throw new Unsupported("it has none, and no fixed default");
        const flag = flagOf(cell);
        const value =
          cell === undefined
            ? text(start!)
            : flag === undefined
              ? translate(parseXPath(cell), { form: this, owner: item })
              : yesNo(flag);
        withinLimits(asDeclared(item, value).is);
        calculated = asDeclared(item, value);
      },
    );
    if (loss) return isAsked ? undefined : { loss };
    if (isAsked)
      this.warnOf(item, "has a calculation, so it is worked out and cannot be typed over.");
    return { options: { type: "calculated" }, calculated };
  }

  #ask(item: Item): Partial<Settled> {
    let shape: Partial<Settled> = shapeOf(item);
    if (shape.options?.type === "choice") {
      const offered = this.#offer(item);
      const isTooLong = offered.choices.length > MAX_CHOICES;
      shape = isTooLong
        ? typedIn(`The list "${item.list}" has over ${MAX_CHOICES} choices.`)
        : { ...shape, ...offered };
    }
    const count = item.type === "repeat" && item.cells.get("repeat_count");
    if (count) {
      this.losses.attempt(item, "repeat_count", "Taking any number of rows", () => {
        const rows = withinLimits(
          asNumber(translate(parseXPath(count), { form: this, owner: item })),
        );
        if (
          typeof rows === "number" &&
          !(Number.isInteger(rows) && rows >= 1 && rows <= MAX_ROWS)
        ) {
          throw new Unsupported(`a repeat has 1 to ${MAX_ROWS} rows`);
        }
        shape.rows = rows;
      });
    }
    if (item.askedOnce)
      shape.differs = [
        `${nameOf(item)} is a repeat inside another, a loop or a matrix, which a form cannot hold.`,
        ASKED_ONCE,
      ];
    return { ...shape, loss: shape.differs && this.losses.add(...shape.differs, item) };
  }

  #offer(item: Item): Partial<Narrowed> & { choices: Choice[] } {
    const rows =
      this.lists.get(item.list ?? "") ??
      refuse(item, `needs the list "${item.list ?? ""}", which the sheet "choices" does not have.`);
    const choices = readChoices(rows, ({ texts }) =>
      this.languages.text(texts.get("label"), plainText),
    );
    const renamed = choices
      .filter(({ name, value }) => name !== value)
      .map(({ value }) => `"${value}"`);
    if (renamed.length > 0) {
      this.losses.add(
        `The list "${item.list}" uses a name more than once. Logic takes ${renamed.join(", ")} for the name without its number.`,
        "Storing those values",
        item,
      );
    }
    if (rows.some(({ texts }) => [...(texts.get("label")?.values() ?? [])].some(hasQuote))) {
      this.losses.add("A choice's label cannot quote an answer.", "Showing … in its place", item);
    }

    let offered: Partial<Narrowed> & { choices: Choice[] } = { choices };
    const filter = item.cells.get("choice_filter");
    if (filter && choices.length <= MAX_CHOICES) {
      this.losses.attempt(item, "choice_filter", "Offering every choice", () => {
        offered = narrow(
          choices,
          filter,
          { form: this, owner: item },
          {
            isSelect: (ref) => this.settle(this.#byRef.get(ref)!).choices !== undefined,
            newRef: (wanted) => this.conversion.newRef(wanted),
          },
        );
      });
    }
    if (item.orOther && !offered.choices.some(({ name }) => name === "other")) {
      offered.choices.push({
        name: "other",
        value: "other",
        label: { en: "Other", es: "Otro" },
        rows: [],
      });
    }
    return offered;
  }
}
