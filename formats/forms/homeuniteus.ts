import { z } from "zod";
import { compare, NoEquivalent, type Question } from "./comparisons.ts";
import { Conversion } from "./conversion.ts";
import type { Condition, Form } from "./definition.ts";
import { convertField, plain, typeformKinds, type Kinds } from "./fields.ts";
import { flatten, listOf, sourceField, text, type SourceField } from "./source.ts";

const groups = z
  .array(z.object({ id: text, title: text, description: text, fields: listOf(sourceField) }))
  .min(1, "the form has no groups")
  .optional();

/** Its web app writes `fieldGroups`, and its Flask API `field_groups`. */
export const homeUniteUs = z.object({
  id: text,
  title: text,
  description: text,
  fieldGroups: groups,
  field_groups: groups,
});

function repeat(...cells: [ref: string, type: string, title: string][]): Kinds[string] {
  return (_, conversion) => ({
    type: "repeat",
    fields: cells.map(([ref, type, title]) => ({
      ref: conversion.newRef(ref),
      type,
      title,
      required: true,
    })),
  });
}

const apiKinds: Kinds = {
  ...typeformKinds,
  group: plain("statement"),
  additional_guests: repeat(
    ["name", "short_text", "Name"],
    ["dob", "date", "Date of birth"],
    ["relationship", "short_text", "Relationship"],
  ),
  pets: repeat(["type", "short_text", "Type of pet"]),
  contact_method: () => ({
    type: "choice",
    choices: [
      { value: "phone", label: "Phone" },
      { value: "email", label: "Email" },
    ],
  }),
};
const appKinds: Kinds = { ...apiKinds, number: plain("phone") };

/** The API keeps a field's type and its only wording among the properties. */
function liftProperties(field: SourceField): void {
  field.type ??= field.properties?.field_type;
  if (field.title || !field.properties) return;
  field.title = field.properties.description;
  field.properties.description = undefined;
}

function requireIf({ field }: Question, condition: Condition): void {
  if (field.required === true || field.type === "statement") return;
  field.required = field.required ? { any: [field.required, condition] } : condition;
}

/** `required_if`, and the details that a chosen way of contact needs. Neither hides a field. */
function addRequirements(questions: Question[], conversion: Conversion): void {
  function find(id: string | undefined): Question {
    const found = id && questions.find(({ source }) => source.id === id || source.ref === id);
    if (!found) throw new NoEquivalent(`the form has no field "${id}"`);
    return found;
  }

  for (const question of questions) {
    const { source, field } = question;
    const attempt = (what: string, work: () => void): void => {
      try {
        work();
      } catch (error) {
        if (!(error instanceof NoEquivalent)) throw error;
        conversion.warnOf(source, `loses its ${what}, because ${error.message}.`);
      }
    };
    const rule = source.validations?.required_if;
    if (rule) {
      attempt('"required_if"', () =>
        requireIf(question, compare(find(rule.field_id), "is", rule.value)),
      );
    }
    if (source.type !== "contact_method") continue;
    const links = {
      email: source.linkedFields?.emailFieldId,
      phone: source.linkedFields?.phoneFieldId,
    };
    for (const [value, id] of Object.entries(links).filter(([, id]) => id)) {
      attempt(`link to the ${value} field`, () =>
        requireIf(find(id), { field: field.ref, op: "eq", value }),
      );
    }
  }
}

export function convertHomeUniteUs(source: z.output<typeof homeUniteUs>): {
  form: Form;
  warnings: string[];
} {
  const groups = (source.fieldGroups ?? source.field_groups)!;
  const kinds = source.fieldGroups ? appKinds : apiKinds;
  const sources = groups.flatMap((group) => flatten(group.fields));
  sources.forEach(liftProperties);
  const conversion = new Conversion(sources);

  const questions: Question[] = [];
  const sections = groups.map(({ id, title, description, fields }, index) => {
    const own = flatten(fields).map((each) => ({
      source: each,
      field: convertField(each, kinds, conversion),
    }));
    questions.push(...own);
    const ref = conversion.newRef(id ?? `section-${index + 1}`);
    return { ref, title, description, fields: own.map(({ field }) => field) };
  });
  addRequirements(questions, conversion);

  const title = source.title ?? (source.id && `Form ${source.id}`);
  return {
    form: { title, description: source.description, sections },
    warnings: conversion.warnings,
  };
}
