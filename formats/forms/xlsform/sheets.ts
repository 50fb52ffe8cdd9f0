// The sheets of an XLSForm as rows whose cells go by the standard names of their columns.
import { UserError } from "../../errors.ts";
import { columnName, shownText, type Sheet, type Workbook } from "../../spreadsheets/sheets.ts";

export interface Row {
  /** As a spreadsheet shows it. */
  number: number;
  cells: Map<string, string>;
  /** The cells that may be translated: by column, then by the header's language, which may be "". */
  texts: Map<string, Map<string, string>>;
}

export interface Sheets {
  survey: Row[];
  lists: Map<string, Row[]>;
  settings: Map<string, string>;
  warnings: string[];
}

const TEXTS = ["label", "hint", "constraint_message", "required_message"];

const aliases = new Map(
  Object.entries({
    relevance: "relevant",
    readonly: "read_only",
    calculate: "calculation",
    caption: "label",
    constraintmsg: "constraint_message",
    constraining_message: "constraint_message",
    requiredmsg: "required_message",
    count: "repeat_count",
    title: "form_title",
    id_string: "form_id",
  }),
);

/** `Constraint message::English (en)` is the column constraint_message, in "English (en)". */
function readHeader(header: string, sheet: string): { column: string; language?: string } {
  const [first, ...rest] = header
    .replace(/^(bind|body|control)\s*::?\s*(jr:)?|^jr:/i, "")
    .split(/::?/);
  const name = first.trim().toLowerCase().replace(/\s+/g, "_");
  const column = aliases.get(name) ?? name;
  if (TEXTS.includes(column)) return { column, language: rest.join(":").trim() };
  // A filter names the other columns of a list exactly as they are written.
  if (sheet.endsWith("choices") && !["list_name", "name"].includes(name)) return { column: header };
  return { column: rest.length > 0 ? header : column };
}

const clean = (text: string): string =>
  text
    .replace(/\r\n?/g, "\n")
    .replace(/[\u200B\uFEFF]/g, "")
    .trim();

function readRows(sheet: Sheet, kind: string, needs: string[], warnings: string[]): Row[] {
  const headersAt = (index: number): ReturnType<typeof readHeader>[] =>
    sheet.rows[index].map((cell) => readHeader(clean(String(cell ?? "")), kind));
  const top = sheet.rows.slice(0, 20).findIndex((cells, index) => {
    const columns = headersAt(index).map(({ column }) => column);
    return cells.length > 0 && needs.every((need) => columns.includes(need));
  });
  if (top < 0 && sheet.rows.length === 0) return [];
  if (top < 0)
    throw new UserError(`the sheet "${sheet.name}" needs the columns ${needs.join(" and ")}.`);

  const headers = headersAt(top);
  return sheet.rows.slice(top + 1).flatMap((values, offset) => {
    const index = top + 1 + offset;
    const row: Row = { number: index + 1, cells: new Map(), texts: new Map() };
    for (const [at, { column, language }] of headers.entries()) {
      const note = sheet.notes[index]?.[at];
      const text = clean(
        language === undefined ? String(values[at] ?? "") : shownText(sheet, index, at),
      );
      if (!column || !text || note?.continues) continue;
      const cell = `${columnName(at)}${row.number} of the sheet "${sheet.name}"`;
      if (note?.problem) warnings.push(`The cell ${cell} ${note.problem}`);
      if (language !== undefined && !row.texts.has(column)) row.texts.set(column, new Map());
      const [into, key] =
        language === undefined ? [row.cells, column] : [row.texts.get(column)!, language];
      if ((into.get(key) ?? text) !== text) {
        throw new UserError(
          `the cell ${cell} is in a second column "${column}". Remove one of them.`,
        );
      }
      into.set(key, text);
    }
    return row.cells.size + row.texts.size > 0 ? [row] : [];
  });
}

/** True or false for the words that XLSForm takes as such, and undefined for anything else. */
export function flagOf(cell: string | undefined): boolean | undefined {
  if (/^(yes|true|true\(\))$/i.test(cell ?? "")) return true;
  return /^(no|false|false\(\))$/i.test(cell ?? "") ? false : undefined;
}

export function readSheets(workbook: Workbook): Sheets {
  const warnings = [...workbook.warnings];
  const rowsOf = (kind: string, ...needs: string[]): Row[] | undefined => {
    const sheet = workbook.sheets.find(({ name }) => name.trim().toLowerCase() === kind);
    return sheet && readRows(sheet, kind, needs, warnings);
  };
  const survey = rowsOf("survey", "type", "name");
  if (!survey) {
    const names = workbook.sheets.map(({ name }) => JSON.stringify(name)).join(", ");
    throw new UserError(
      `this is not an XLSForm, which has a sheet "survey". Its sheets are ${names}.`,
    );
  }

  const lists = new Map<string, Row[]>();
  for (const kind of ["external_choices", "choices"]) {
    const rows = rowsOf(kind, "list_name", "name") ?? [];
    for (const [name, list] of Map.groupBy(rows, ({ cells }) => cells.get("list_name"))) {
      const isWhole = ({ cells }: Row): boolean => name !== undefined && cells.has("name");
      for (const { number } of list.filter((row) => !isWhole(row))) {
        warnings.push(
          `Row ${number} of the sheet "${kind}" has no list_name or no name, and is left out.`,
        );
      }
      if (list.some(isWhole)) lists.set(name!, list.filter(isWhole));
    }
  }
  if (rowsOf("entities")?.length)
    warnings.push(`The sheet "entities" is left out: no entity is made or changed.`);
  return {
    survey: survey.filter(({ cells }) => !flagOf(cells.get("disabled"))),
    lists,
    settings: rowsOf("settings")?.[0]?.cells ?? new Map(),
    warnings,
  };
}
