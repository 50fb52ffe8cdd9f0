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
import { Scores } from "./scores.ts";
import { screen, screenText, submitMessage } from "./screens.ts";
import { convertTexts } from "./texts.ts";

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

/** A matrix is a grid if its rows have the same labels. Each row keeps its own values. */
function asGrid(section: Section, conversion: Conversion): void {
  const rows = section.fields;
  const columns = new Set(
    rows.map(({ choices, multiple }) =>
      JSON.stringify([choices?.map(({ label }) => label), multiple]),
    ),
  );
  if (columns.size !== 1 || rows.some((row) => !row.choices || row.allowOther || row.order)) return;
  const ref = conversion.newRef(`${section.ref}-grid`);
  const { title = section.ref, description } = section;
  section.description = undefined;
  section.fields = [
    { ref, type: "statement", title, description },
    ...rows.map((row) => ({ ...row, grid: ref })),
  ];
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
    if (source.type === "matrix") asGrid(last, conversion);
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
    if ([each, ...choicesOf(each)].some(({ attachment }) => attachment)) {
      conversion.warnOf(each, "loses its picture or video.");
    }
    if (!isContainer(each)) fields.set(each, convertField(each, typeformKinds, conversion));
  }
  const scores = new Scores(source.variables ?? {});
  const jumps = convertLogic(source.logic, order, fields, scores, conversion);
  const totals = scores.fields(conversion);

  for (const name of source.hidden) {
    conversion.warn(
      `The hidden field "${name}" is left out: a form takes no values from its link.`,
    );
  }
  const [welcome] = source.welcome_screens;
  const form: Form = {
    title: source.title,
    startMessage: welcome && screenText(welcome),
    submitMessage: submitMessage(source.thankyou_screens, !!source.outcome, conversion),
    sections: arrange(source.fields, fields, jumps, conversion),
  };
  convertTexts(form, fields, totals, conversion);
  // At the very start, where no jump can hide them.
  form.sections[0].fields.unshift(...totals.values());
  return { form, warnings: conversion.warnings };
}
