import { buffer } from "node:stream/consumers";
import { writeZip } from "../../formats/spreadsheets/zip.ts";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const FORMATS = { general: 0, date: 14, time: 21, percent: 9, moment: 22, hours: 46, japanese: 31 };

export const zipOf = (parts) =>
  buffer(writeZip(Object.entries(parts).map(([name, xml]) => [name, [xml]])));

/** Cells carry no reference, as some programs write them. */
const textCell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
export const numberCell = (number, format = "general") =>
  `<c s="${Object.keys(FORMATS).indexOf(format)}"><v>${number}</v></c>`;

/** A sheet is `{rows, merges, state}`, or `{isChart}`. A cell is text, or XML. */
export function xlsxOf(sheets, { before = "", after = "" } = {}) {
  const all = Object.entries<any>(sheets).map(([name, sheet], index) => {
    const kind = sheet.isChart ? "chartsheet" : "worksheet";
    return {
      state: "visible",
      ...sheet,
      name,
      kind,
      id: index + 1,
      path: `${kind}s/sheet${index + 1}.xml`,
    };
  });
  const each = (list, xml) => list.map(xml).join("");
  const cell = (given) => (given.startsWith("<") ? given : textCell(given));
  const sheetXml = ({ kind, rows = [], merges = [] }) =>
    `<${kind} ${MAIN}><sheetData>${each(rows, (row) => `<row>${each(row, cell)}</row>`)}</sheetData>` +
    `<mergeCells>${each(merges, (ref) => `<mergeCell ref="${ref}"/>`)}</mergeCells></${kind}>`;
  const type = (path, kind) =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  return zipOf({
    "[Content_Types].xml":
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      `${type("workbook.xml", "sheet.main")}${type("styles.xml", "styles")}${each(all, (s) => type(s.path, s.kind))}</Types>`,
    "xl/workbook.xml":
      `<workbook ${MAIN} xmlns:r="${RELATIONS}">${before}<sheets>` +
      each(
        all,
        (s) => `<sheet name="${s.name}" sheetId="${s.id}" state="${s.state}" r:id="rId${s.id}"/>`,
      ) +
      `</sheets>${after}</workbook>`,
    "xl/_rels/workbook.xml.rels":
      `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">` +
      each(
        all,
        (s) => `<Relationship Id="rId${s.id}" Type="${RELATIONS}/${s.kind}" Target="${s.path}"/>`,
      ) +
      "</Relationships>",
    "xl/styles.xml": `<styleSheet ${MAIN}><cellXfs>${each(Object.values(FORMATS), (id) => `<xf numFmtId="${id}"/>`)}</cellXfs></styleSheet>`,
    ...Object.fromEntries(all.map((sheet) => [`xl/${sheet.path}`, sheetXml(sheet)])),
  });
}
