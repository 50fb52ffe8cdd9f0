// The survey sheet as a tree of questions, groups and repeats.
import { UserError } from "../../errors.ts";
import type { Conversion } from "../conversion.ts";
import type { Row } from "./sheets.ts";

export interface Item extends Row {
  /** XLSForm's type in its usual spelling, without the list. A container's is "group" or "repeat". */
  type: string;
  name: string;
  ref: string;
  list?: string;
  /** The label, where the workbook has no row for the item. */
  specifiesOther?: true;
  orOther?: boolean;
  parent?: Item;
  children?: Item[];
  /** A container that ODK repeats and that is asked only once here. */
  askedOnce?: boolean;
}

const spellings: [RegExp, string][] = [
  [/^select[ _](one|multiple)[ _]from[ _]file /i, "select_from_file "],
  [/^(select[ _]one(_external| from)?|select1) /i, "select_one "],
  [/^(select[ _]multiple|select all that apply( from)?) /i, "select_multiple "],
  [/^(begin|end)[ _](group|repeat|score|rank|kobomatrix|loop)\b/i, "$1 $2"],
  [/^string$/i, "text"],
  [/^int$/i, "integer"],
  [/^photo$/i, "image"],
  [/^trigger$/i, "acknowledge"],
  [/^date time$/i, "datetime"],
];

export const ancestors = ({ parent }: Item): Item[] =>
  parent ? [...ancestors(parent), parent] : [];

export const descendants = (items: Item[] = []): Item[] =>
  items.flatMap((item) => [item, ...descendants(item.children)]);

export const repeatOf = (item: Item): Item | undefined =>
  ancestors(item).find(({ type }) => type === "repeat");

export const appears = ({ cells }: Item, appearance: string): boolean =>
  (cells.get("appearance") ?? "").toLowerCase().split(/\s+/).includes(appearance);

export function parameter({ cells }: Item, name: string): string | undefined {
  return cells.get("parameters")?.match(new RegExp(`\\b${name}\\s*=\\s*([^\\s;,]+)`, "i"))?.[1];
}

export function refuse({ number }: Row, cause: string): never {
  throw new UserError(`row ${number} of the sheet "survey" ${cause}`);
}

/** The question that ODK adds after a select with or_other. */
function otherOf({ number, name, parent }: Item): Item {
  const cells = new Map([["relevant", `selected(../${name}, 'other')`]]);
  return {
    number,
    cells,
    texts: new Map(),
    type: "text",
    name: `${name}_other`,
    ref: "",
    parent,
    specifiesOther: true,
  };
}

const MAX_DEPTH = 50;

function readTree(rows: Row[], conversion: Conversion): Item[] {
  const top: Item[] = [];
  const open: { item: Item; kind: string }[] = [];
  for (const row of rows) {
    const written = row.cells.get("type")?.replace(/\s+/g, " ");
    if (!written) {
      conversion.warn(`Row ${row.number} of the sheet "survey" has no type, and is left out.`);
      continue;
    }
    const [first, second, ...rest] = spellings
      .reduce((text, [from, to]) => text.replace(from, to), written)
      .split(" ");
    const [type, kind] = [first.toLowerCase(), second?.toLowerCase()];
    if (type === "end" && kind) {
      if (open.pop()?.kind !== kind) refuse(row, `ends a ${kind}, but none is open there.`);
      continue;
    }

    const parent = open.at(-1)?.item;
    const mayBeNameless = ["note", "begin", "audit"].includes(type);
    const name =
      row.cells.get("name") ??
      (mayBeNameless ? `${kind ?? type}_${row.number}` : refuse(row, "has no name."));
    if (name.length > 400) refuse(row, "has a name of over 400 characters.");
    const item: Item = { ...row, type, name, ref: "", parent, list: second };
    const siblings = parent?.children ?? top;
    siblings.push(item);
    if (type === "begin" && kind) {
      const isRepeat = kind === "repeat" && !repeatOf(item);
      item.type = isRepeat ? "repeat" : "group";
      item.askedOnce = !isRepeat && ["repeat", "kobomatrix", "loop"].includes(kind);
      item.children = [];
      if (kind === "score") item.cells.set("appearance", "table-list");
      if (open.push({ item, kind }) > MAX_DEPTH) refuse(row, `is nested over ${MAX_DEPTH} deep.`);
    } else if (["score__row", "rank__level"].includes(type)) {
      // Kobo's builder names the list on the row that begins the rating or the ranking.
      item.type = "select_one";
      item.list = parent?.cells.get("kobo--score-choices") ?? parent?.cells.get("kobo--rank-items");
      if (type === "rank__level" && siblings.length > 1) {
        const differs = siblings.slice(0, -1).map((other) => `. != ../${other.name}`);
        item.cells.set("constraint", differs.join(" and "));
      }
    } else if (/^or[ _](specify )?other$/i.test(rest.join(" "))) {
      item.orOther = true;
      siblings.push(otherOf(item));
    }
  }
  const last = open.at(-1);
  if (last) refuse(last.item, `begins a ${last.kind} that never ends.`);
  return top;
}

export function readSurvey(rows: Row[], conversion: Conversion): Item[] {
  const top = readTree(rows, conversion);
  // Every name is given out once before any is numbered, and a question's before a group's.
  const items = descendants(top).sort(
    (a, b) => Number(a.type === "group") - Number(b.type === "group"),
  );
  const namesakes = [...Map.groupBy(items, ({ name }) => name).values()];
  for (const item of [
    ...namesakes.map(([first]) => first),
    ...namesakes.flatMap((all) => all.slice(1)),
  ]) {
    item.ref = conversion.newRef(item.name);
    if (item.ref !== item.name && item.type !== "group") {
      conversion.warn(
        `Field "${item.ref}" (row ${item.number}) is renamed: ${JSON.stringify(item.name)} is taken or unusable.`,
      );
    }
  }
  return top;
}
