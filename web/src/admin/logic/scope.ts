import { asList, asNode, getAt, type Node, type Path } from "../editor/model.ts";

export interface Choice {
  value: string;
  label: unknown;
}

/** Something that a condition can read. Its title, group and labels are texts of a definition. */
export interface Readable {
  /** As `field` names it, such as `has_pets`, `apply.has_pets` or `$age`. */
  ref: string;
  title: unknown;
  /** A field type. That of a calculated field is the type of its result. */
  type: string;
  multiple?: boolean;
  choices?: readonly Choice[];
  /** Its heading in a menu. */
  group?: unknown;
  /** A fact is no question, so its title takes no quotation marks. */
  isFact?: boolean;
  /** It reads in a sentence, but no menu offers it. */
  isUnlisted?: boolean;
  /** A repeat's own fields. */
  cells?: Scope;
}

/** Of two with the same ref, the first counts. */
export type Scope = readonly Readable[];

/** A form, a workflow or the match rules. */
export interface Source {
  kind: string;
  key: string;
  definition: unknown;
}

export const findIn = (scope: Scope, ref: unknown): Readable | undefined =>
  scope.find((each) => each.ref === ref);

/** What can be read in a row of a repeat. */
export const inRowsOf = (scope: Scope, repeat: unknown): Scope => [
  ...(findIn(scope, repeat)?.cells ?? []),
  ...scope,
];

export const formIn = (parts: readonly Source[], code: unknown): unknown =>
  parts.find(({ kind, key }) => kind === "FORM" && key === code)?.definition;

export interface Placed {
  node: Node;
  path: Path;
  /** A field's repeat, or else its section. A section has none. */
  parent?: Placed;
}

/** The objects of the list at a path, each with its own path. */
export const itemsAt = (root: unknown, path: Path, parent?: Placed): Placed[] =>
  asList(getAt(root, path)).map((item, index) => ({
    node: asNode(item),
    path: [...path, index],
    parent,
  }));

/** The sections and fields of a form, in order. */
export function nodesOf(form: unknown): Placed[] {
  const withFields = (placed: Placed): Placed[] => [
    placed,
    ...itemsAt(form, [...placed.path, "fields"], placed).flatMap(withFields),
  ];
  return itemsAt(form, ["sections"]).flatMap(withFields);
}

/** The form that writes out a list, followed by those through which `form` borrows it. */
export function lendersOf(form: unknown, list: string, parts: readonly Source[]): unknown[] {
  const chain = [form];
  for (;;) {
    const lender = formIn(parts, getAt(chain[0], ["lists", list, "form"]));
    if (!lender || chain.includes(lender)) return chain;
    chain.unshift(lender);
  }
}

/** A field's choices: its own, those of its form's list, or those of the list that it borrows. */
export function choicesOf(field: Node, form: unknown, parts: readonly Source[] = []): Choice[] {
  const { list } = field;
  const choices =
    typeof list === "string"
      ? getAt(lendersOf(form, list, parts)[0], ["lists", list])
      : field.choices;
  return asList(choices).filter((each): each is Choice => typeof asNode(each).value === "string");
}

interface ScopeOptions {
  /** Goes before each ref, but for those of a repeat's own fields. */
  prefix?: string;
  /** The repeat in which the condition stands. */
  rowsOf?: string;
  /** The other forms, for the lists that this one borrows. */
  parts?: readonly Source[];
  /** One heading in place of each section's title. */
  group?: unknown;
  offers?(field: Node): boolean;
}

export function scopeOfForm(form: unknown, options: ScopeOptions = {}): Scope {
  const readables = (owner: Node, group: unknown, prefix: string): Scope =>
    asList(owner.fields)
      .map(asNode)
      .filter(({ ref, type }) => typeof ref === "string" && type !== "statement")
      .map((field) => ({
        ref: prefix + field.ref,
        title: field.title,
        type: String(field.type === "calculated" ? field.as : field.type),
        multiple: field.multiple === true,
        choices: choicesOf(field, form, options.parts),
        group,
        isUnlisted: options.offers?.(field) === false,
        cells: field.type === "repeat" ? readables(field, field.title, "") : undefined,
      }));
  const { prefix = "", rowsOf, group } = options;
  const scope = itemsAt(form, ["sections"]).flatMap(({ node }) =>
    readables(node, group ?? node.title, prefix),
  );
  return rowsOf === undefined ? scope : inRowsOf(scope, prefix + rowsOf);
}
