// Typeform marks *bold*, _italic_, [links](address) and {{field:ref}}. Its asterisk is our two.
import type { Conversion } from "../conversion.ts";
import type { Field, Form } from "../definition.ts";
import type { SourceField } from "../source.ts";

type Warn = (message: string) => void;

interface Style {
  markdown: boolean;
  recall(kind: string, name: string): string;
  warn: Warn;
}

const RECALL = String.raw`\{\{(?<kind>field|hidden|var):(?<name>[^{}]{0,500})\}\}`;
const LINK = String.raw`\[(?<label>[^[\]\n]+)\]\((?<address>(?:[^\s()]|\([^\s()]*\))+)\)`;
// An underscore in an address, or between two letters of a name such as first_name, is no mark.
const ADDRESS = String.raw`https?://[^\s*]*[^\s*_]|(?<![\w.])[a-z\d][\w.]{0,63}@[\w.-]*[a-z]`;
const inside = (mark: string): string =>
  String.raw`(?:\\.|\{\{[^{}]*\}\}|\]\([^\s()]*\)|(?!\{\{[^{}]*\}\}|\]\([^\s()]*\))[^${mark}\\\n]){1,2000}`;
const MARKS = [
  String.raw`\\(?<escaped>[*_[\]()\\])`,
  RECALL,
  LINK,
  ADDRESS,
  String.raw`\*(?<bold>${inside("*")})\*`,
  String.raw`_(?<italic>${inside("_")})_`,
  "[^]",
].join("|");

const isWord = (character = ""): boolean => /[\p{L}\p{N}]/u.test(character);

/** Markdown takes no space just inside a mark, nor punctuation there if a letter is just outside. */
function emphasise(text: string, mark: string, before?: string, after?: string): string {
  const start = (isWord(before) && !/^\s/.test(text) ? /^[^\p{L}\p{N}{[*]*/u : /^\s*/).exec(
    text,
  )![0];
  const rest = text.slice(start.length);
  const end = (isWord(after) && !/\s$/.test(text) ? /[^\p{L}\p{N})}*]*$/u : /\s*$/).exec(rest)![0];
  const middle = rest.slice(0, rest.length - end.length);
  return middle ? `${start}${mark}${middle}${mark}${end}` : text;
}

function render(text: string, style: Style): string {
  const { markdown, recall, warn } = style;
  const literal = (part: string): string =>
    markdown ? part.replace(/[\\*_[\]{}&]/g, "\\$&") : part;
  const marks = new RegExp(MARKS, "giy");
  let result = "";
  for (let match; (match = marks.exec(text));) {
    const { escaped, kind, name, label, address, bold, italic } = match.groups!;
    const [before, after] = [text[match.index - 1], text[marks.lastIndex]];
    const marked = bold ?? italic;
    if (kind) {
      result += recall(kind, name);
    } else if (label) {
      const isSafe = /^(https?:\/\/|mailto:|tel:)[^{}<>]+$/i.test(address);
      if (!isSafe) warn(`loses its link to ${JSON.stringify(address)}.`);
      const shown = render(label, style);
      result += !isSafe ? shown : markdown ? `[${shown}](${address})` : `${shown} (${address})`;
    } else if (marked === undefined) {
      result += literal(escaped ?? match[0]);
    } else if (/^\s.*\s$|^\s$/.test(marked) || (isWord(before) && isWord(after))) {
      result += literal(match[0][0]);
      marks.lastIndex = match.index + 1;
    } else {
      const inner = render(marked, style);
      result += markdown ? emphasise(inner, bold ? "**" : "*", before, after) : inner;
    }
  }
  return result;
}

/** Typeform has no lists, so a line that would start one stays as it is typed. */
function withoutLists(text: string): string {
  return text.replace(/^([ \t]*)(?:([-+])|(\d+)([.)]))(?=\s|$)/gm, "$1$3\\$2$4");
}

const unquotable = ["statement", "address", "file", "signature"];

/** Rewrites every text of the form. It opts into Markdown and quotes only if a text uses them. */
export function convertTexts(
  form: Form,
  questions: Map<SourceField, Field>,
  totals: Map<string, Field>,
  conversion: Conversion,
): void {
  const sources = [...questions.keys()];
  function quoted(kind: string, name: string): Field | undefined {
    if (kind !== "field") return kind === "var" ? totals.get(name) : undefined;
    const source = sources.find(({ ref }) => ref === name) ?? sources.find(({ id }) => id === name);
    return source && questions.get(source);
  }

  const pending: ((markdown: boolean) => void)[] = [];
  function convert<Holder>(
    holder: Holder,
    key: keyof Holder,
    warn: Warn,
    allows: { marks?: boolean; quotes?: boolean } = { marks: true, quotes: true },
  ): void {
    const text = holder[key];
    if (typeof text !== "string") return;
    function recall(kind: string, name: string): string {
      const field = allows.quotes ? quoted(kind, name) : undefined;
      if (field && !unquotable.includes(field.type) && !/[{}]/.test(field.ref)) {
        form.quotes = true;
        return `{{${field.ref}}}`;
      }
      warn(`shows "…" in place of {{${kind}:${name}}}, which cannot be recalled there.`);
      return "…";
    }
    const [plain, rich] = [false, true].map((markdown) => render(text, { markdown, recall, warn }));
    if (form.quotes || (allows.marks && /[*[]/.test(rich.replace(/\\./g, ""))))
      form.markdown = true;
    pending.push((markdown) =>
      Object.assign(Object(holder), {
        [key]: markdown && allows.marks ? withoutLists(rich) : plain,
      }),
    );
  }

  const warnOf =
    (what: string): Warn =>
    (message) =>
      conversion.warn(`${what} ${message}`);
  convert(form, "startMessage", warnOf("The welcome screen"), { marks: true });
  convert(form, "submitMessage", warnOf("The ending"));
  for (const section of form.sections) {
    convert(section, "title", warnOf(`Section "${section.ref}"`));
    convert(section, "description", warnOf(`Section "${section.ref}"`));
    for (const field of section.fields) {
      const source = sources.find((each) => conversion.refOf(each) === field.ref);
      const warn: Warn = source
        ? (message) => conversion.warnOf(source, message)
        : warnOf(`Field "${field.ref}"`);
      convert(field, "title", warn);
      convert(field, "description", warn);
      for (const choice of field.choices ?? []) convert(choice, "label", warn, {});
    }
  }
  for (const write of pending) write(form.markdown ?? false);
}
