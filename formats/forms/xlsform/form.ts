// XLSForm, as ODK and Kobo write it: https://xlsform.org
import { UserError } from "../../errors.ts";
import type { Workbook } from "../../spreadsheets/sheets.ts";
import { Conversion } from "../conversion.ts";
import { Fields, visibleIf, type Field } from "./fields.ts";
import { isDrawn, Logic } from "./logic.ts";
import { flagOf, readSheets } from "./sheets.ts";
import { appears, descendants, type Item } from "./survey.ts";

interface Section {
  ref: string;
  fields: Field[];
  [key: string]: unknown;
}

const READ =
  /^(type|name|relevant|required|read_only|constraint|calculation|choice_filter|default|repeat_count|trigger|appearance|parameters|disabled|kobo--(score-choices|rank-items))$/;
const MEDIA = /^(media\s*:|(big-)?image|audio|video)/i;

/** A column that is not read may be a misspelt one that holds logic. */
function noteUnread(item: Item, { losses, lists }: Logic): void {
  for (const column of item.cells.keys()) {
    if (MEDIA.test(column))
      losses.add("A text cannot hold a picture, sound or video.", "Shown without", item);
    else if (!READ.test(column))
      losses.add(`The column ${JSON.stringify(column)} is not read.`, "Filled in for", item);
  }
  if (
    lists
      .get(item.list ?? "")
      ?.some(({ cells }) => [...cells.keys()].some((column) => MEDIA.test(column)))
  ) {
    losses.add("A choice cannot hold a picture, sound or video.", "Shown without", item);
  }
}

/** The columns of logic that have no place on what an item became. */
function idleColumns(item: Item, logic: Logic): string[] {
  if (item.children) return ["required", "read_only", "constraint", "calculation", "default"];
  if (logic.settle(item).calculated) return isDrawn(item) ? ["required"] : ["constraint"];
  return item.cells.has("calculation") ? [] : ["trigger"];
}

function noteIdle(item: Item, logic: Logic): void {
  const what = item.children
    ? "a group or a repeat"
    : logic.settle(item).calculated
      ? "a calculation"
      : "a question";
  for (const column of idleColumns(item, logic)) {
    if (!item.cells.has(column) || flagOf(item.cells.get(column)) === false) continue;
    for (const each of descendants([item]))
      logic.losses.add(`The column "${column}" is not read for ${what}.`, "Going without it", each);
  }
}

/** A section for each outermost group, and one for each run of questions between them. */
function sectionsOf(logic: Logic, fields: Fields): Section[] {
  const runs: Item[][] = [];
  for (const item of logic.top) {
    const run = runs.at(-1);
    if (run && run[0].type !== "group" && item.type !== "group") run.push(item);
    else runs.push([item]);
  }
  const sections = runs.map((run): Section => {
    const [first] = run;
    const newRef = (): string => logic.conversion.newRef(`${first.ref}_section`);
    if (first.type !== "group") return { ref: newRef(), fields: fields.of(run, true) };
    const shown = visibleIf(logic.settle(first).shown);
    if (appears(first, "table-list"))
      return { ref: newRef(), visibleIf: shown, fields: fields.group(first, true) };
    return {
      ref: first.ref,
      ...fields.texts(first),
      visibleIf: shown,
      fields: fields.of(first.children!, true),
    };
  });

  // Calculations alone would make an empty page, so they join a section that is always shown.
  const isPage = (section: Section): boolean =>
    section.fields.some(({ display }) => display !== false);
  if (!sections.some(isPage))
    throw new UserError(`the sheet "survey" has no question that can be asked.`);
  const home = sections.find((section) => isPage(section) && !section.visibleIf);
  return sections.filter((section) => {
    if (isPage(section) || !home || section.visibleIf) return section.fields.length > 0;
    home.fields.push(...section.fields);
    return false;
  });
}

export function convertXlsForm(workbook: Workbook): {
  form: { title?: string; [key: string]: unknown };
  warnings: string[];
} {
  const sheets = readSheets(workbook);
  const logic = new Logic(sheets, new Conversion([]));
  const fields = new Fields(logic);
  const sections = sectionsOf(logic, fields);
  for (const item of descendants(logic.top)) {
    noteUnread(item, logic);
    noteIdle(item, logic);
  }
  if (sheets.settings.has("public_key")) {
    logic.conversion.warn(
      "The public_key is not used: answers are not encrypted with it. Mark the sensitive ones restricted.",
    );
  }
  return {
    form: {
      title: sheets.settings.get("form_title") ?? sheets.settings.get("form_id"),
      quotes: fields.quotes || undefined,
      markdown: fields.markdown || undefined,
      sections,
      rules: fields.rules.length > 0 ? fields.rules : undefined,
      lists: fields.lists.size > 0 ? Object.fromEntries(fields.lists) : undefined,
    },
    warnings: [...sheets.warnings, ...logic.conversion.warnings, ...logic.losses.warnings()],
  };
}
