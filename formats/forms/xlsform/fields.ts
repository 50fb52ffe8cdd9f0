// Items as the fields of a section or a repeat.
import { Checks } from "./checks.ts";
import type { Choice } from "./choices.ts";
import type { Text } from "./languages.ts";
import { isDrawn, plainText, type Logic } from "./logic.ts";
import { Unsupported } from "./losses.ts";
import { hasMarkdown, hasQuote, writeText } from "./markup.ts";
import { ancestors, appears, descendants, parameter, repeatOf, type Item } from "./survey.ts";
import { all, asTest, type Test, type Truth } from "./values.ts";

export interface Field {
  ref: string;
  type: string;
  title: Text;
  [option: string]: unknown;
}

const SPECIFY = { en: "Please specify", es: "Especifica cuál" };

export const visibleIf = (shown: Truth): Test | undefined =>
  shown === true ? undefined : asTest(shown);

const written = ({ value, label, tags }: Choice): object => ({ value, label, tags });

export class Fields {
  readonly lists = new Map<string, object[]>();
  readonly rules: { if: Test; field: string; message: Text }[] = [];
  readonly markdown: boolean;
  readonly quotes: boolean;
  readonly #logic: Logic;
  readonly #checks: Checks;

  constructor(logic: Logic) {
    this.#logic = logic;
    this.#checks = new Checks(logic);
    const texts = descendants(logic.top).flatMap((item) =>
      ["label", "hint"].flatMap((column) => [...(item.texts.get(column)?.values() ?? [])]),
    );
    this.markdown = texts.some(hasMarkdown);
    this.quotes = texts.some(hasQuote);
  }

  #quote(item: Item, column: string, name: string): string {
    const loss = this.#logic.losses.attempt(
      item,
      column,
      "Showing … in place of the answer",
      () => {
        const quoted = this.#logic.named(name);
        if (repeatOf(quoted) && repeatOf(quoted) !== repeatOf(item))
          throw new Unsupported(`it quotes "${name}" from outside its row`);
        if (this.#logic.valueOf(quoted, item).kind === "file")
          throw new Unsupported("it quotes a file");
      },
    );
    return loss ? "…" : `{{${this.#logic.named(name).ref}}}`;
  }

  /** The label and the hint. */
  texts(item: Item): { title?: Text; description?: Text } {
    const write = (column: string, isTitle: boolean): Text | undefined =>
      this.#logic.languages.text(item.texts.get(column), (text) =>
        writeText(text, {
          markdown: this.markdown,
          quotes: this.quotes,
          isTitle,
          quote: (name) => this.#quote(item, column, name),
        }),
      );
    const title = write("label", true);
    return title ? { title, description: write("hint", false) } : { title: write("hint", true) };
  }

  #message(item: Item, column: string): Text | undefined {
    return this.#logic.languages.text(item.texts.get(column), (text) => {
      if (hasQuote(text))
        this.#logic.losses.add(
          "The message of a problem cannot quote an answer.",
          "Showing … in its place",
          item,
        );
      return plainText(text);
    });
  }

  #choices(item: Item): Record<string, unknown> {
    const { choices, narrowBy } = this.#logic.settle(item);
    if (!choices) return {};
    const order = parameter(item, "randomize")?.toLowerCase() === "true" ? "random" : undefined;
    if (narrowBy || item.orOther)
      return {
        choices: choices.map(written),
        narrowBy: narrowBy?.length ? narrowBy : undefined,
        order,
      };
    this.lists.set(item.list!, choices.map(written));
    return { list: item.list, order };
  }

  /** Nobody can answer a note, so in ODK a required one stops the form for as long as it is shown. */
  #blockWhileShown(item: Item, shown: Truth): void {
    const blocks = all(shown, this.#checks.required(item));
    if (blocks === false) return;
    if (blocks === true && ancestors(item).every((each) => this.#logic.settle(each).shown === true))
      return this.#logic.warnOf(item, "is not required: as a note it would stop everyone.");
    const message =
      this.#message(item, "required_message") ?? this.#message(item, "label") ?? item.name;
    this.rules.push({ if: asTest(blocks), field: item.ref, message });
  }

  #question(item: Item, shown: Truth): Field[] {
    const { options, calculated, helpers = [] } = this.#logic.settle(item);
    if (!options) return [];
    const { title, description } = this.texts(item);
    const name = writeText(item.name, {
      markdown: this.markdown,
      quotes: this.quotes,
      quote: () => "…",
    });
    const field: Field = {
      ref: item.ref,
      ...options,
      title: title ?? (item.specifiesOther ? SPECIFY : name),
      description,
      visibleIf: visibleIf(shown),
    };
    if (options.type === "statement") {
      if (item.type === "note") this.#blockWhileShown(item, shown);
      return title ? [field] : [];
    }

    const invalidMessage = this.#message(item, "constraint_message");
    if (calculated) {
      const as = calculated.kind === "text" ? "short_text" : calculated.kind;
      const { validIf } = isDrawn(item) ? this.#checks.constraint(item) : { validIf: undefined };
      return [
        {
          ...field,
          as,
          calculate: calculated.is,
          display: isDrawn(item) && undefined,
          validIf,
          invalidMessage: validIf && invalidMessage,
        },
      ];
    }
    const checks = this.#checks.question(item);
    return [
      ...helpers.map(({ ref, when }) => ({
        ref,
        type: "calculated",
        title: name,
        as: "short_text",
        calculate: { if: when, then: "yes" },
        display: false,
      })),
      {
        ...field,
        ...this.#choices(item),
        ...checks,
        requiredMessage: checks.required && this.#message(item, "required_message"),
        invalidMessage: (checks.validIf ?? checks.pattern) && invalidMessage,
      },
    ];
  }

  #repeat(item: Item, shown: Truth): Field[] {
    const fields = this.of(item.children!, true);
    if (fields.length === 0)
      fields.push({
        ref: this.#logic.conversion.newRef(`${item.ref}_row`),
        type: "statement",
        title: "…",
      });
    const { shown: hasRows = true, ...count } = this.#checks.rowCount(item);
    const { title = item.name, description } = this.texts(item);
    return [
      {
        ref: item.ref,
        type: "repeat",
        title,
        description,
        visibleIf: visibleIf(all(shown, hasRows)),
        ...count,
        fields,
      },
    ];
  }

  /** A group here is its label as a heading, and then its fields, each with the group's condition. */
  group(item: Item, shown: Truth): Field[] {
    const { title, description } = this.texts(item);
    const fields = this.of(item.children!, shown);
    if (!title || fields.every(({ display }) => display === false)) return fields;
    const heading = {
      ref: item.ref,
      type: "statement",
      title,
      description,
      visibleIf: visibleIf(shown),
    };
    if (appears(item, "table-list")) markGrid(heading, fields);
    return [heading, ...fields];
  }

  of(items: Item[], around: Truth): Field[] {
    const each = items.map((item) => {
      const shown = all(around, this.#logic.settle(item).shown);
      if (item.type === "group") return this.group(item, shown);
      return item.type === "repeat" ? this.#repeat(item, shown) : this.#question(item, shown);
    });
    for (const [index, item] of items.entries()) {
      if (!appears(item, "label") || each[index][0]?.type !== "statement") continue;
      const end = items.findIndex((other, at) => at > index && !appears(other, "list-nolabel"));
      markGrid(each[index][0], each.slice(index + 1, end < 0 ? undefined : end).flat());
    }
    return each.flat();
  }
}

/** Makes a grid of the fields that follow a heading, for as long as they have the same choices. */
function markGrid(heading: Field, fields: Field[]): void {
  for (const field of fields) {
    if (
      !field.list ||
      field.order ||
      field.list !== fields[0].list ||
      field.multiple !== fields[0].multiple
    )
      return;
    field.grid = heading.ref;
  }
}
