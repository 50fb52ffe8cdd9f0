// The part of the form language that conversion writes. The database is what checks a definition.

/** A form, a workflow or match rules, not yet checked. */
export type Definition = Record<string, unknown>;

export type Condition =
  | { field: string; op: string; value?: unknown }
  | { left: Expression; op: string; value?: unknown }
  | { all: Condition[] }
  | { any: Condition[] }
  | { not: Condition };

/** A constant, an answer, or an operator with its operands. */
export type Expression = number | string | boolean | { [operator: string]: unknown };

export interface Jump {
  if?: Condition;
  to: string;
}

export interface Choice {
  value: string;
  label: string;
}

export interface Field {
  ref: string;
  type: string;
  title: string;
  required?: boolean | Condition;
  choices?: Choice[];
  jumps?: Jump[];
  [option: string]: unknown;
}

export interface Section {
  ref: string;
  title?: string;
  description?: string;
  fields: Field[];
  jumps?: Jump[];
}

export interface Form {
  title?: string;
  description?: string;
  startMessage?: string;
  submitMessage?: string;
  markdown?: boolean;
  quotes?: boolean;
  sections: Section[];
}
