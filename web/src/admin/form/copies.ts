// Copies of questions and sections, within a form and from another.
import { asList, asNode, getAt, insertAt, isNode, setAt, type Node } from "../editor/model.ts";
import { addField, refMaker } from "./edits.ts";
import { entriesOf, indexOf, type Entry } from "./entries.ts";

export const QUOTE = /\{\{([^{}]*)\}\}/g;
const LOGIC_KEYS = [
  ...["visibleIf", "required", "editableIf", "validIf"],
  ...["calculate", "jumps", "narrowBy", "grid"],
];
const NAMING_KEYS = ["field", "of", "to", "grid"];

const mapValues = (node: Node, change: (value: unknown, key: string) => unknown): Node =>
  Object.fromEntries(
    Object.entries(node)
      .map(([key, value]) => [key, change(value, key)])
      .filter(([, value]) => value !== undefined),
  );

function renamed(value: unknown, key: string, rename: (ref: string) => string): unknown {
  if (Array.isArray(value)) return value.map((item) => renamed(item, "", rename));
  if (isNode(value)) return mapValues(value, (inner, key) => renamed(inner, key, rename));
  return typeof value === "string" && NAMING_KEYS.includes(key) ? rename(value) : value;
}

interface Copying {
  newRef(ref: string): string;
  hasQuotes: boolean;
  /** Whether what it reads outside itself is still there. If not, such logic is left out. */
  keepsOutside: boolean;
  /** The last changes to each copied section or question. */
  finish(node: Node): Node;
}

function copyOf(original: Node, { newRef, hasQuotes, keepsOutside, finish }: Copying) {
  const within = (node: Node): Node[] => [node, ...asList(node.fields).map(asNode).flatMap(within)];
  const refs = new Map(within(original).map(({ ref }) => [ref, newRef(String(ref))]));
  let isWhole = true;

  function logic(value: unknown, key: string): unknown {
    let readsOutside = false;
    const changed = renamed(value, key, (ref) => {
      readsOutside ||= !refs.has(ref) && ref !== "$end";
      return refs.get(ref) ?? ref;
    });
    if (keepsOutside || !readsOutside) return changed;
    isWhole = false;
  }

  function text(value: unknown): unknown {
    if (typeof value !== "string") return isNode(value) ? mapValues(value, text) : value;
    return value.replace(QUOTE, (quote, ref: string) => {
      if (refs.has(ref.trim())) return `{{${refs.get(ref.trim())}}}`;
      isWhole &&= keepsOutside;
      return keepsOutside ? quote : "…";
    });
  }

  const copy = (node: Node): Node =>
    finish({
      ...mapValues(node, (value, key) => {
        if (key === "fields") return asList(value).map(asNode).map(copy);
        if (LOGIC_KEYS.includes(key)) return logic(value, key);
        return hasQuotes && (key === "title" || key === "description") ? text(value) : value;
      }),
      ref: refs.get(node.ref),
    });
  const node = copy(original);
  return { node, isWhole };
}

const without = (node: Node, key: string) => setAt(node, [key], undefined) as Node;

/** Puts a copy after the original. A detail of the record takes one question, so the copy is not bound. */
export function duplicate(definition: unknown, entry: Entry, published: readonly unknown[]) {
  const make = refMaker(definition, published);
  const { node } = copyOf(entry.node, {
    newRef: (ref) => make(ref),
    hasQuotes: asNode(definition).quotes === true,
    keepsOutside: true,
    finish: (node) => without(node, "bind"),
  });
  return {
    id: node.ref as string,
    definition: entry.parent
      ? addField(definition, entry.parent, node, entry)
      : insertAt(definition, ["sections"], [node], indexOf(entry) + 1),
  };
}

export interface Source {
  key: string;
  definition: unknown;
  published?: unknown;
  isInUse: boolean;
}

/**
 * A question of another form, fit to be added to this one, and this one with the lists that it needs.
 * `choicesOf` gives a question's choices in that form, for where its list cannot be shared.
 */
export function borrow(
  definition: unknown,
  source: Source,
  field: Node,
  published: readonly unknown[],
  choicesOf: (field: Node) => unknown,
) {
  const make = refMaker(definition, published);
  const bound = entriesOf(definition).map(({ node }) => asNode(node.bind).person);
  function withList(node: Node): Node {
    if (typeof node.list !== "string") return node;
    const at = ["lists", node.list];
    const isLent = source.isInUse && getAt(source.published, at) !== undefined;
    const form = asNode(getAt(source.definition, at)).form ?? (isLent ? source.key : undefined);
    const own = getAt(definition, at);
    if (form && own === undefined) definition = setAt(definition, at, { form });
    const lender = Array.isArray(own)
      ? asNode(definition).code
      : getAt(definition, [...at, "form"]);
    return form && lender === form ? node : { ...without(node, "list"), choices: choicesOf(node) };
  }
  const hasQuotes = asNode(source.definition).quotes === true;
  const { node, isWhole } = copyOf(field, {
    newRef: (ref) => make(ref),
    hasQuotes,
    keepsOutside: false,
    finish: (node) =>
      withList(bound.includes(asNode(node.bind).person) ? without(node, "bind") : node),
  });
  if (hasQuotes && JSON.stringify(node).includes("{{")) {
    definition = setAt(definition, ["quotes"], true);
  }
  return { definition, node, isWhole };
}
