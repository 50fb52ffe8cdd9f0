// Shorthand for writing made-up XLSForms, and for trying them in the real engine.
import * as SheetJS from "@e965/xlsx";
import { convertXlsForm } from "../../../formats/forms/xlsform/form.ts";
import { useCast } from "../../support/cast.ts";

export const row = (type, name?, more = {}) => ({
  type,
  name,
  label: name && `About ${name}`,
  ...more,
});
export const calculate = (name, calculation, more = {}) => ({
  type: "calculate",
  name,
  calculation,
  ...more,
});
export const group = (name, more, ...rows) => [
  row("begin_group", name, more),
  ...rows.flat(),
  row("end_group"),
];
export const repeat = (name, more, ...rows) => [
  row("begin repeat", name, more),
  ...rows.flat(),
  row("end repeat"),
];
export const list = (list_name, ...names) =>
  names.map((name) => ({ list_name, name, label: `The ${name}` }));

function table(rows) {
  const headers = [...new Set<string>(rows.flatMap(Object.keys))];
  return rows.length
    ? [headers, ...rows.map((each) => headers.map((key) => each[key] ?? null))]
    : [];
}

const tables = (sheets) =>
  Object.entries<any[]>(sheets).map(([name, rows]) => ({
    name,
    rows: table(rows.flat()),
    notes: {},
  }));

export function workbook(sheets, bookType: SheetJS.BookType = "xlsx"): Buffer {
  const book = SheetJS.utils.book_new();
  for (const { name, rows } of tables(sheets))
    SheetJS.utils.book_append_sheet(book, SheetJS.utils.aoa_to_sheet(rows), name);
  return SheetJS.write(book, { type: "buffer", bookType });
}

export function convert(survey, choices = [], settings = []) {
  const { form, warnings } = convertXlsForm({
    sheets: tables({ survey, choices, settings }),
    warnings: [],
  });
  const definition = JSON.parse(JSON.stringify({ ...form, code: "made-up", title: "Made up" }));
  const fields = definition.sections.flatMap(({ fields }) =>
    fields.flatMap((field) => [field, ...(field.fields ?? [])]),
  );
  return {
    definition,
    warnings,
    fields: Object.fromEntries(fields.map((field) => [field.ref, field])),
  };
}

/** Gives the preview of a converted form. That fails if the form could not be published. */
export function usePreview() {
  const cast = useCast();
  let client;
  beforeEach(async () => (client = await cast.begin(await cast.connect(), "ada")));
  return async ({ definition }, answers = {}) => {
    const { rows } = await client
      .query("select to_jsonb(p) as p from app_public.preview_form($1, $2) p", [
        definition,
        answers,
      ])
      .catch((error) => Promise.reject(new Error(`${error.message} ${error.detail}`)));
    const { p } = rows[0];
    return {
      ...p,
      problems: Object.fromEntries(p.problems.map(({ path, message }) => [path, message])),
    };
  };
}
