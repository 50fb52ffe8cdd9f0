import { asNode, type Node } from "../editor/model.ts";

export interface TypeFacts {
  comparesAs: string | null;
  identifies: boolean;
  secret: boolean;
  reportable: boolean;
  givenBy: "anyone" | "person" | "nobody";
  /** The JSON type of each of its own keys. */
  options: Record<string, string>;
}

export interface Binding {
  target: string;
  type: string;
  multiple: boolean;
  known: string[] | null;
  identifies: boolean;
}

/** What `formVocabulary` gives. */
export interface Vocabulary {
  types: Record<string, TypeFacts>;
  bindings: Binding[];
  alerts: { ref: string; if: { field: string }; title: unknown; onlyInCheckIns: boolean }[];
}

const unknownType: TypeFacts = {
  comparesAs: "nothing",
  identifies: false,
  secret: false,
  reportable: true,
  givenBy: "nobody",
  options: {},
};

export const factsOf = ({ types }: Vocabulary, type: unknown): TypeFacts =>
  Object.hasOwn(types, String(type)) ? types[String(type)]! : unknownType;

/** What the reader picks: a type, or `choices` for a multiple choice. */
export const kindOf = (field: Node): string =>
  field.type === "choice" && field.multiple === true ? "choices" : String(field.type);

export const typeOf = (kind: string): string => (kind === "choices" ? "choice" : kind);

export const bindingsFor = ({ bindings }: Vocabulary, field: Node): Binding[] =>
  bindings.filter(({ type, multiple }) => type === field.type && multiple === !!field.multiple);

export const bindingOf = (vocabulary: Vocabulary, field: Node): Binding | undefined =>
  bindingsFor(vocabulary, field).find(({ target }) => target === asNode(field.bind).person);

/** Whether a field of this type takes one of the keys that all types share. */
export function takes(vocabulary: Vocabulary, type: unknown, key: string): boolean {
  const { givenBy, secret, identifies, reportable, options } = factsOf(vocabulary, type);
  if (key === "default") return givenBy === "anyone" && !secret && !options.fields;
  if (key === "prefill") return givenBy !== "nobody" && type !== "signature";
  if (key === "shareable") return !identifies;
  if (key === "reportOnly") return reportable;
  return givenBy !== "nobody";
}
