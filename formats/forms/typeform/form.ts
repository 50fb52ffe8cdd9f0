import { z } from "zod";
import { Conversion } from "../conversion.ts";
import type { Field, Form, Jump, Section } from "../definition.ts";
import { convertField, typeformKinds } from "../fields.ts";
import {
  choicesOf,
  flatten,
  listOf,
  optional,
  sourceField,
  text,
  type SourceField,
} from "../source.ts";
import { convertLogic, logicEntry } from "./logic.ts";
import { screen, screenText, submitMessage, withoutRecall } from "./screens.ts";

export const typeform = z.object({
  title: text,
  fields: z.array(sourceField).min(1, "the form has no questions"),
  logic: listOf(logicEntry),
  hidden: listOf(z.string()),
  variables: optional(z.record(z.string(), z.unknown())),
  outcome: z.unknown().optional(),
  welcome_screens: listOf(screen),
  thankyou_screens: listOf(screen),
});

function isContainer({ type = "", properties }: SourceField): boolean {
  return (
    ["group", "inline_group", "contact_info", "matrix"].includes(type) ||
    !!properties?.fields?.length
  );
}

function dropMediaAndRecall(field: SourceField, conversion: Conversion): void {
  const warn = (message: string): void => conversion.warnOf(field, message);
  const choices = choicesOf(field);
  if ([field, ...choices].some(({ attachment }) => attachment)) warn("loses its picture or video.");
  field.title = withoutRecall(field.title, warn);
  if (field.properties)
    field.properties.description = withoutRecall(field.properties.description, warn);
  for (const choice of choices) choice.label = withoutRecall(choice.label, warn);
}

/** A section for each container and each run of fields between them, since sections do not nest. */
function arrange(
  top: SourceField[],
  fields: Map<SourceField, Field>,
  jumps: Map<SourceField, Jump[]>,
  conversion: Conversion,
): Section[] {
  const sections: Section[] = [];
  let current: Section | undefined;
  const begin = (section: Omit<Section, "fields">): Section => {
    sections.push({ ...section, fields: [] });
    return sections.at(-1)!;
  };

  function place(source: SourceField, parent?: SourceField): void {
    const own = jumps.get(source) ?? [];
    if (fields.has(source)) {
      const name = parent ? conversion.refOf(parent) : `section-${sections.length + 1}`;
      current ??= begin({ ref: conversion.newRef(name), title: parent?.title });
      current.fields.push({ ...fields.get(source)!, ...(own.length > 0 && { jumps: own }) });
      return;
    }
    const { title, properties } = source;
    current = begin({ ref: conversion.refOf(source), title, description: properties?.description });
    for (const child of properties?.fields ?? []) place(child, source);
    const last = sections.at(-1)!;
    if (own.length > 0) last.jumps = [...(last.jumps ?? []), ...own];
    current = undefined;
  }

  for (const source of top) place(source);
  return sections;
}

export function convertTypeform(source: z.output<typeof typeform>): {
  form: Form;
  warnings: string[];
} {
  const order = flatten(source.fields);
  const conversion = new Conversion(order);
  const fields = new Map<SourceField, Field>();
  for (const each of order) {
    dropMediaAndRecall(each, conversion);
    if (!isContainer(each)) fields.set(each, convertField(each, typeformKinds, conversion));
  }
  const jumps = convertLogic(source.logic, order, fields, conversion);

  for (const name of source.hidden) {
    conversion.warn(
      `The hidden field "${name}" is left out: a form takes no values from its link.`,
    );
  }
  for (const name of Object.keys(source.variables ?? {})) {
    conversion.warn(`The variable "${name}" is left out: scores and variables have no equivalent.`);
  }
  const [welcome] = source.welcome_screens;
  const closing = submitMessage(source.thankyou_screens, !!source.outcome, conversion);
  const warnOf = (what: string) => (message: string) => conversion.warn(`The ${what} ${message}`);
  const form = {
    title: source.title,
    startMessage: withoutRecall(welcome && screenText(welcome), warnOf("welcome screen")),
    submitMessage: withoutRecall(closing, warnOf("ending")),
    sections: arrange(source.fields, fields, jumps, conversion),
  };
  return { form, warnings: conversion.warnings };
}
