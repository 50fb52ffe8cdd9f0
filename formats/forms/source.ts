// A field as Typeform writes it. Both HomeUniteUs shapes descend from it, so they share this.
import { z } from "zod";

/** Exports write "absent" as null or as a blank string too. */
export function optional<T extends z.ZodType>(schema: T): z.ZodType<z.output<T> | undefined> {
  const isAbsent = (value: unknown): boolean =>
    value === null || (typeof value === "string" && !value.trim());
  return z
    .preprocess((value) => (isAbsent(value) ? undefined : value), schema.optional())
    .optional();
}

export function listOf<T extends z.ZodType>(item: T): z.ZodType<z.output<T>[]> {
  return optional(z.array(item)).transform((list) => list ?? []);
}

export const text = optional(z.union([z.string(), z.number().transform(String)], "expected text"));
const number = optional(
  z.union([z.number(), z.string().regex(z.regexes.number).transform(Number)], "expected a number"),
);
const flag = optional(z.union([z.boolean(), z.stringbool()], "expected true or false"));

const choice = z.preprocess(
  (value) => (typeof value === "object" ? value : { label: String(value) }),
  z.object({ id: text, ref: text, label: text, attachment: z.unknown().optional() }),
);

const properties = z.object({
  description: text,
  field_type: text,
  choices: optional(z.union([z.array(choice), z.string()], "expected a list of choices")),
  allow_multiple_selection: flag,
  allow_other_choice: flag,
  randomize: flag,
  alphabetical_order: flag,
  steps: number,
  start_at_one: flag,
  labels: optional(z.object({ left: text, center: text, right: text })),
});

const validations = z.looseObject({
  required: flag,
  required_if: optional(z.object({ field_id: text, value: z.unknown().optional() })),
  min_length: number,
  max_length: number,
  min_value: number,
  max_value: number,
  min_selection: number,
  max_selection: number,
});

export interface SourceField {
  id?: string;
  ref?: string;
  type?: string;
  title?: string;
  attachment?: unknown;
  properties?: z.output<typeof properties> & { fields?: SourceField[] };
  validations?: z.output<typeof validations>;
  linkedFields?: { emailFieldId?: string; phoneFieldId?: string };
}

export const sourceField: z.ZodType<SourceField> = z.object({
  id: text,
  ref: text,
  type: text,
  title: text,
  attachment: z.unknown().optional(),
  properties: optional(properties.extend({ fields: optional(z.array(z.lazy(() => sourceField))) })),
  validations: optional(validations),
  linkedFields: optional(z.object({ emailFieldId: text, phoneFieldId: text })),
});

/** Every field and container, each before those it holds. */
export function flatten(fields: SourceField[]): SourceField[] {
  return fields.flatMap((field) => [field, ...flatten(field.properties?.fields ?? [])]);
}

export function choicesOf({ properties }: SourceField): z.output<typeof choice>[] {
  return Array.isArray(properties?.choices) ? properties.choices : [];
}
