import type { Conversion } from "../conversion.ts";
import type { Field } from "../definition.ts";
import type { Kind } from "../fields.ts";
import type { SourceField } from "../source.ts";
import type { ChoiceQuestion, Item, Option, Question } from "./api.ts";
import { applyGridRules, applyRules } from "./validation.ts";

type Warn = (message: string) => void;

/** An item, with what its ref and those of a grid's rows are given out for. */
export interface Named {
  item: Item;
  name: SourceField;
  rows: SourceField[];
}

export function withNames(item: Item): Named {
  const id = item.questionItem?.question.questionId ?? item.itemId;
  const rows = (item.questionGroupItem?.questions ?? []).map((row) => ({
    id: row.questionId,
    title: row.rowQuestion?.title,
  }));
  return { item, name: { id, title: item.title }, rows };
}

/** Google stores an option's text, so that is its value here. Undefined for "Other". */
export function valueOf({ value, isOther }: Option): string | undefined {
  return isOther ? undefined : value?.normalize().trim();
}

function choice({ type, options, shuffle }: ChoiceQuestion, warn: Warn): Kind {
  const listed = options.filter(({ isOther }) => !isOther);
  const values = [...new Set(listed.flatMap((option) => valueOf(option) ?? []))];
  if (values.length < listed.length) warn("loses a blank or repeated choice.");
  if (options.some(({ image }) => image)) warn("loses its picture or video.");
  if (values.length === 0 || values.length > 1000) {
    warn(`has ${values.length > 0 ? "over 1,000" : "no"} choices, so it asks for text.`);
    return { type: "short_text" };
  }
  return {
    type: "choice",
    multiple: type === "CHECKBOX" || undefined,
    allowOther: listed.length < options.length || undefined,
    order: shuffle ? "random" : undefined,
    choices: values.map((value) => ({ value, label: value })),
  };
}

const fileKinds = new Map([
  ["PDF", ["pdf"]],
  ["IMAGE", ["jpeg", "png", "heic", "webp"]],
  ["DOCUMENT", ["word"]],
]);

function upload(source: NonNullable<Question["fileUploadQuestion"]>, warn: Warn): Kind {
  const { types = [], maxFiles, maxFileSize } = source;
  const accept = types.includes("ANY") ? [] : types.flatMap((type) => fileKinds.get(type) ?? []);
  const lost = types.filter((type) => type !== "ANY" && !fileKinds.has(type));
  if (lost.length > 0) warn(`cannot take files of type ${lost.join(" or ")}.`);
  if (maxFileSize) warn("loses its limit on a file's size; the server's limit applies.");
  if (!maxFiles) warn("takes any number of files of the usual kinds: its limits were not read.");
  return {
    type: "file",
    accept: accept.length > 0 ? [...new Set(accept)] : undefined,
    max: maxFiles ? Math.min(maxFiles, 100) : undefined,
  };
}

function kindOf(question: Question, warn: Warn): Kind {
  const { textQuestion, scaleQuestion, ratingQuestion, dateQuestion, timeQuestion } = question;
  const asText = (what: string): Kind => {
    warn(`is ${what}, so it asks for text.`);
    return { type: "short_text" };
  };
  if (textQuestion) return { type: textQuestion.paragraph ? "long_text" : "short_text" };
  if (question.choiceQuestion) return choice(question.choiceQuestion, warn);
  if (question.fileUploadQuestion) return upload(question.fileUploadQuestion, warn);
  if (ratingQuestion) return { type: "scale", min: 1, max: ratingQuestion.ratingScaleLevel };
  if (scaleQuestion) {
    // The API leaves out a zero.
    const { low = 0, high, lowLabel, highLabel } = scaleQuestion;
    const labels = (lowLabel ?? highLabel) && { min: lowLabel, max: highLabel };
    return { type: "scale", min: low, max: high, labels };
  }
  if (dateQuestion)
    return dateQuestion.includeYear ? { type: "date" } : asText("a date with no year");
  if (timeQuestion) return timeQuestion.duration ? asText("a duration") : { type: "time" };
  return asText("of a type that is not known");
}

/** The fields that an item becomes. The first has the item's ref. */
export function convertItem({ item, name, rows }: Named, conversion: Conversion): Field[] {
  const { questionItem, questionGroupItem: group, rules = [] } = item;
  const warn: Warn = (message) => conversion.warnOf(name, message);
  const titled = (source: SourceField): { ref: string; title: string } => {
    const ref = conversion.refOf(source);
    if (!source.title) conversion.warnOf(source, "has no title, so its ref is shown.");
    return { ref, title: source.title ?? ref };
  };
  const media = item.imageItem ?? item.videoItem ?? questionItem?.image ?? group?.image;
  if (media) warn("loses its picture or video.");
  if ([questionItem?.question, ...(group?.questions ?? [])].some((each) => each?.grading)) {
    warn("loses its points and its answer key.");
  }

  if (questionItem) {
    const { question } = questionItem;
    const field: Field = {
      ...titled(name),
      description: item.description,
      required: question.required || undefined,
      ...kindOf(question, warn),
    };
    applyRules(field, rules, warn);
    if (!question.dateQuestion?.includeTime) return [field];
    const time = {
      ref: conversion.newRef(`${field.ref}-time`),
      type: "time",
      title: `${field.title} (HH:MM)`,
      required: field.required ?? { field: field.ref, op: "answered" },
    };
    return [field, time];
  }

  if (!group) {
    if (!media && !item.textItem) warn("is of a type that is not known; only its text is shown.");
    const [title, description] = [item.title, item.description].filter(Boolean);
    return title ? [{ ref: conversion.refOf(name), type: "statement", title, description }] : [];
  }

  const heading = { ...titled(name), type: "statement", description: item.description };
  const columns = choice(group.grid.columns, warn);
  if (group.grid.shuffleQuestions || columns.order) warn("is not shuffled.");
  const fields = group.questions.map(({ required }, index) => ({
    ...titled(rows[index]),
    required: required || undefined,
    ...columns,
    order: undefined,
    grid: columns.choices && !columns.allowOther ? heading.ref : undefined,
  }));
  applyGridRules(fields, rules, warn);
  return [heading, ...fields];
}
