// Reads a form's draft, which may hold anything.
import {
  asList,
  asNode,
  getAt,
  isWithin,
  pathText,
  type Node,
  type Path,
} from "../editor/model.ts";

/** A section, a question, or a question inside a repeat. */
export interface Entry {
  /** Its ref. One with no ref of its own, which only the JSON can cause, goes by its place. */
  id: string;
  level: "section" | "field" | "cell";
  path: Path;
  node: Node;
  parent?: Entry;
}

const known = new WeakMap<Node, Entry[]>();

/** In the order of the form. */
export function entriesOf(definition: unknown): Entry[] {
  const form = asNode(definition);
  if (known.has(form)) return known.get(form)!;
  const entries = new Map<string, Entry>();
  function add(list: Path, [level, ...deeper]: Entry["level"][], parent?: Entry) {
    if (!level) return;
    for (const [index, item] of asList(getAt(form, list)).entries()) {
      const [node, path] = [asNode(item), [...list, index]];
      const { ref } = node;
      const id = ref && typeof ref === "string" && !entries.has(ref) ? ref : pathText(path);
      const entry = { id, level, path, node, parent };
      entries.set(id, entry);
      if (node.fields) add([...path, "fields"], deeper, entry);
    }
  }
  add(["sections"], ["section", "field", "cell"]);
  known.set(form, [...entries.values()]);
  return known.get(form)!;
}

export const entryOf = (definition: unknown, id: unknown): Entry | undefined =>
  entriesOf(definition).find((entry) => entry.id === id);

export const sectionOf = (entry: Entry): Entry => (entry.parent ? sectionOf(entry.parent) : entry);

export const indexOf = ({ path }: Entry): number => path.at(-1) as number;

/** The innermost entry that holds a fault's place. */
export function entryAt(definition: unknown, place: string): Entry | undefined {
  const numbers = /^sections\[(\d+)\](?:\.fields\[(\d+)\])?/.exec(place);
  return entriesOf(definition).findLast(
    ({ path }) => String(path[1]) === numbers?.[1] && isWithin(place, path),
  );
}

/** The questions whose answers can be read from an entry: those outside repeats, and those of its own row. */
export const readableFrom = (definition: unknown, from?: Entry): Entry[] =>
  entriesOf(definition).filter(
    ({ id, level, parent }) =>
      id !== from?.id &&
      (level === "field" || (level === "cell" && parent!.id === from?.parent?.id)),
  );

const TEXT_KEYS = [
  ...["title", "description", "startMessage", "submitMessage", "itemTitle"],
  ...["requiredMessage", "invalidMessage", "label", "message"],
];

/** The place of every text that the form has. */
export function textPaths(definition: unknown): Path[] {
  const keysAt = (path: Path) => Object.keys(asNode(getAt(definition, path)));
  const own = (path: Path): Path[] =>
    TEXT_KEYS.map((key) => [...path, key]).filter((at) => getAt(definition, at) !== undefined);
  const items = (path: Path) =>
    asList(getAt(definition, path)).flatMap((_, index) => own([...path, index]));
  return [
    ...own([]),
    ...entriesOf(definition).flatMap(({ path }) => [
      ...own(path),
      ...keysAt([...path, "labels"]).map((key) => [...path, "labels", key]),
      ...items([...path, "choices"]),
    ]),
    ...keysAt(["lists"]).flatMap((name) => items(["lists", name])),
    ...["rules", "alerts", "screenOut"].flatMap((key) => items([key])),
  ];
}
