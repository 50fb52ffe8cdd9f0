// Changes to the shape of a form. Each gives a new definition, and leaves all else as it is.
import { asList, asNode, getAt, insertAt, makeRef, moveAt, setAt } from "../editor/model.ts";
import type { Node } from "../editor/model.ts";
import { entriesOf, indexOf, type Entry } from "./entries.ts";
import { bindingOf, factsOf, takes, typeOf, type Vocabulary } from "./vocabulary.ts";

/** Makes refs that neither the form nor any of its published versions has. */
export function refMaker(definition: unknown, published: readonly unknown[]) {
  const taken = new Set([...published, ...entriesOf(definition).map(({ node }) => node.ref)]);
  return (words: string, fallback = "question"): string => {
    const ref = makeRef(words, taken, fallback);
    taken.add(ref);
    return ref;
  };
}

/** What a new question of a kind starts with. */
export const startOf = (kind: string): Node => ({
  type: typeOf(kind),
  ...{
    choices: { multiple: true },
    scale: { min: 1, max: 5 },
    repeat: { fields: [] },
    calculated: { as: "number" },
  }[kind],
});

/** Puts a question into a section or repeat: after `after` and its grid, or else at the end. */
export function addField(definition: unknown, parent: Entry, field: Node, after?: Entry): unknown {
  const fields = asList(parent.node.fields);
  let index = after ? indexOf(after) + 1 : fields.length;
  const isOtherRow = ({ grid }: Node) => grid !== undefined && grid !== field.grid;
  while (isOtherRow(asNode(fields[index]))) index++;
  return insertAt(definition, [...parent.path, "fields"], [field], index);
}

/** Moves a question to the start or the end of another section. */
export function moveToSection(definition: unknown, entry: Entry, section: number, index?: number) {
  const without = setAt(definition, entry.path, undefined);
  return insertAt(without, ["sections", section, "fields"], [entry.node], index);
}

/** One place up or down. At the edge of its section, a question passes into the next. */
export function move(definition: unknown, entry: Entry, by: 1 | -1): unknown {
  const moved = moveAt(definition, entry.path.slice(0, -1), indexOf(entry), indexOf(entry) + by);
  if (moved !== definition || entry.level !== "field") return moved;
  const section = indexOf(entry.parent!) + by;
  if (!getAt(definition, ["sections", section])) return definition;
  return moveToSection(definition, entry, section, by > 0 ? 0 : undefined);
}

/** Types that share one of these options, such as the two texts, hold the same answers. */
const FAMILIES = ["maxLength", "integer"];

const ANSWER_KEYS = [
  ...["required", "editableIf", "validIf", "requiredMessage", "invalidMessage"],
  ...["default", "prefill", "shareable"],
];

/** The question as another kind, with the settings that still mean the same. It is never less private. */
export function asKind(field: Node, kind: string, vocabulary: Vocabulary): Node {
  const start = startOf(kind);
  const [from, to] = [factsOf(vocabulary, field.type), factsOf(vocabulary, start.type)];
  const isAlike =
    !!field.multiple === !!start.multiple &&
    (field.type === start.type || FAMILIES.some((key) => key in from.options && key in to.options));
  function fits(key: string): boolean {
    if (key === "type" || key === "multiple") return false;
    if (key === "bind") return !!bindingOf(vocabulary, { ...start, bind: field.bind });
    if (["min", "max", "default", "validIf", "prefill"].includes(key) && !isAlike) return false;
    if (ANSWER_KEYS.includes(key)) return takes(vocabulary, start.type, key);
    return !Object.hasOwn(from.options, key) || Object.hasOwn(to.options, key);
  }
  return {
    ...start,
    ...Object.fromEntries(Object.entries(field).filter(([key]) => fits(key))),
    ...(from.identifies && !to.identifies && { identifying: true }),
    ...(from.secret && !to.secret && { restricted: true }),
  };
}
