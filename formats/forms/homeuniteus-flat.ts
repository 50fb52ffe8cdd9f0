// HomeUniteUs's first shape: one list of fields, whose limits and options are `validation_rules`.
import { z } from "zod";
import type { Document } from "../files/document.ts";
import { NoEquivalent } from "./comparisons.ts";
import { Conversion } from "./conversion.ts";
import type { Form } from "./definition.ts";
import { convertField, plain, typeformKinds, type Kinds } from "./fields.ts";
import { limitPatterns, toPattern } from "./patterns.ts";
import { optional, sourceField, text } from "./source.ts";

const ownKinds: Kinds = {
  integer: () => ({ type: "number", integer: true }),
  float: plain("number"),
  decimal: plain("number"),
  boolean: plain("yes_no"),
  string: plain("short_text"),
  text: plain("short_text"),
  textarea: plain("long_text"),
};

/** Typeform has `fields` too, but none of these keys and types. A flat form has no logic or groups. */
export function isFlatForm({ value }: Document): boolean {
  const { fields, logic } = Object(value);
  const isOwn = (field: Record<string, unknown>): boolean =>
    "validation_rules" in field ||
    "field_type" in field ||
    Object.hasOwn(ownKinds, `${field.type}`);
  if (logic || !Array.isArray(fields)) return false;
  return fields.map(Object).some(isOwn) && !fields.some((field) => field?.properties?.fields);
}

/** What a bare `min` or `max` measures, by type. */
const units: [RegExp, string][] = [
  [/text|string/, "length"],
  [/choice|check/, "selection"],
  [/date/, "date"],
];

/** Writes a flat field as Typeform would, so that it is checked and converted in the same way. */
function nested(field: Record<string, unknown>): unknown {
  const type = String(field.type ?? field.field_type ?? "");
  const { options, choices, min, max, minimum, maximum, ...rules } = Object(field.validation_rules);
  const name = field.name ?? field.field_name;
  const title = field.title ?? field.label ?? field.question ?? field.text;
  const unit = units.find(([types]) => types.test(type))?.[1] ?? "value";
  return {
    id: field.id ?? field.field_id,
    ref: field.ref ?? field.id ?? name,
    type,
    title: title ?? field.description ?? name,
    properties: {
      description: title && field.description,
      choices: options ?? choices ?? field.options ?? field.choices,
      ...Object(field.properties),
    },
    validations: {
      required: field.required ?? field.is_required,
      [`min_${unit}`]: min ?? minimum,
      [`max_${unit}`]: max ?? maximum,
      ...Object(field.validations),
      ...rules,
    },
  };
}

const flatField = z
  .looseObject({ validation_rules: optional(z.record(z.string(), z.unknown())) })
  .transform(nested)
  .pipe(sourceField);

export const flatForm = z.object({
  title: text,
  name: text,
  description: text,
  fields: z.array(flatField),
});

export function convertFlatForm(source: z.output<typeof flatForm>): {
  form: Form;
  warnings: string[];
} {
  const conversion = new Conversion(source.fields);
  const fields = source.fields.map((each) => {
    const { pattern, regex, ...validations } = each.validations!;
    each.validations = validations;
    const field = convertField(each, { ...typeformKinds, ...ownKinds }, conversion);
    if (validations.required_if) conversion.warnOf(each, 'loses its "required_if".');
    if (!(pattern ?? regex)) return field;
    try {
      if (!field.type.endsWith("_text")) throw new NoEquivalent("it is not a text");
      return { ...field, pattern: toPattern(String(pattern ?? regex), "whole") };
    } catch (error) {
      if (!(error instanceof NoEquivalent)) throw error;
      conversion.warnOf(each, `loses its pattern, because ${error.message}.`);
      return field;
    }
  });
  limitPatterns(fields, conversion);
  const sections = [{ ref: conversion.newRef("section-1"), fields }];
  const form = { title: source.title ?? source.name, description: source.description, sections };
  return { form, warnings: conversion.warnings };
}
