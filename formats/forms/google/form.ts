import { readAs, type Document } from "../../files/document.ts";
import { Conversion } from "../conversion.ts";
import type { Form } from "../definition.ts";
import { limitPatterns } from "../patterns.ts";
import { apiForm, type GoogleForm } from "./api.ts";
import { connect, type Page } from "./branching.ts";
import { pageForm } from "./page.ts";
import { convertItem, withNames, type Named } from "./questions.ts";

/** Whether it is the API's JSON, or the list in a public page. */
export function isGoogleForm({ value, has }: Document): boolean {
  return Array.isArray(value)
    ? Array.isArray(value[1])
    : has("info") && ["items", "formId"].some(has);
}

function paginate(items: Named[], conversion: Conversion): Page[] {
  const pages: Page[] = [
    { section: { ref: conversion.newRef("section-1"), fields: [] }, items: [] },
  ];
  for (const named of items) {
    const { title, description, pageBreakItem } = named.item;
    if (pageBreakItem) {
      const section = { ref: conversion.refOf(named.name), title, description, fields: [] };
      pages.push({ section, start: named, items: [] });
    } else {
      pages.at(-1)!.items.push(named);
      pages.at(-1)!.section.fields.push(...convertItem(named, conversion));
    }
  }
  return pages;
}

function warnOfWhatTheApiOmits(pages: Page[], conversion: Conversion): void {
  const omits = (what: string, refs: string[]): void => {
    if (refs.length === 0) return;
    const list = refs.map((ref) => JSON.stringify(ref)).join(", ");
    conversion.warn(
      `Google's API leaves out ${what} ${list}. Convert the form's saved public page to keep that.`,
    );
  };
  const sections = pages.map(({ section }) => section);
  omits(
    `"After section, go to", so without a branch the next section follows each of`,
    sections.slice(0, -1).map(({ ref }) => ref),
  );
  omits(
    "response validation, so any is missing from",
    sections
      .flatMap(({ fields }) => fields)
      .filter(({ type, multiple, grid }) => type.endsWith("_text") || multiple || grid)
      .map(({ ref }) => ref),
  );
}

export function convertGoogleForm(document: Document): { form: Form; warnings: string[] } {
  const isPage = Array.isArray(document.value);
  const source = readAs<GoogleForm>(document, isPage ? pageForm : apiForm);
  const items = source.items.map(withNames);
  const conversion = new Conversion(items.flatMap(({ name, rows }) => [name, ...rows]));
  const pages = paginate(items, conversion);
  limitPatterns(
    pages.flatMap(({ section }) => section.fields),
    conversion,
  );
  if (!isPage) warnOfWhatTheApiOmits(pages, conversion);

  const { info, settings } = source;
  if (["VERIFIED", "RESPONDER_INPUT"].includes(settings?.emailCollectionType ?? "")) {
    pages[0].section.fields.unshift({
      ref: conversion.newRef("email"),
      type: "email",
      title: "Email",
      required: true,
      prefill: { person: "email" },
    });
  }
  if (settings?.quizSettings?.isQuiz)
    conversion.warn("The form is a quiz, but is not graded here.");
  if (source.shuffled) conversion.warn("The questions keep their order, and are not shuffled.");

  const sections = connect(pages, conversion);
  // A form that opens with a page break has nothing on its first page but its own title.
  const isBare = sections.length > 1 && sections[0].fields.length === 0 && !sections[0].jumps;
  const form = {
    title: info.title ?? info.documentTitle,
    description: info.description,
    submitMessage: source.confirmation,
    sections: sections.slice(isBare ? 1 : 0),
  };
  return { form, warnings: conversion.warnings };
}
