// The few parts of SpreadsheetML that a table needs. The libraries that write it hold a sheet in
// memory, or do not wait for a slow reader.
import type { Readable } from "node:stream";
import { UserError } from "../errors.ts";
import { columnName, safeNames, type Cell, type Column, type OutputSheet } from "./sheets.ts";
import { writeZip, type ZipEntry } from "./zip.ts";

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAX_ROWS = 1_048_576;
const UNIX_EPOCH_SERIAL = 25_569;

// Text has the format "@", so it stays text even after someone edits the cell.
const NUMBER_FORMATS = {
  general: 0,
  text: 49,
  header: 49,
  date: 164,
  time: 165,
  percent: 10,
  decimal: 2,
  money: 4,
  prose: 49,
};
const LOOKS = Object.keys(NUMBER_FORMATS);
const style = (look: keyof typeof NUMBER_FORMATS): string => `s="${LOOKS.indexOf(look)}"`;
const STYLES = `<styleSheet ${MAIN}>
<numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${LOOKS.length}">${Object.entries(NUMBER_FORMATS)
  .map(([look, format]) => {
    const xf = `<xf numFmtId="${format}" fontId="${Number(look === "header")}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"`;
    return look === "prose" ? `${xf} applyAlignment="1"><alignment wrapText="1"/></xf>` : `${xf}/>`;
  })
  .join("")}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** What XML cannot hold is written _xHHHH_, and so is an underscore that would look like that. */
function escapeText(text: string): string {
  const code = (character: string) => character.charCodeAt(0).toString(16).toUpperCase();
  return text
    .replace(/_(?=x[\da-f]{4}_)|[^\t\n -\uFFFD]/gi, (c) => `_x${code(c).padStart(4, "0")}_`)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

function cellXml(place: string, cell: Cell, format: Column["format"] | "header"): string {
  if (cell === null) return "";
  if (typeof cell === "number") {
    const isFormatted = format === "percent" || format === "decimal" || format === "money";
    return `<c r="${place}"${isFormatted ? ` ${style(format)}` : ""}><v>${cell}</v></c>`;
  }
  if (typeof cell === "boolean") return `<c r="${place}" t="b"><v>${Number(cell)}</v></c>`;
  // Excel's calendar is wrong or absent before March 1900.
  if ((format === "date" || format === "time") && cell >= "1900-03") {
    const time = Date.parse(format === "date" ? cell : `${cell.replace(" ", "T")}Z`);
    const serial = time / 86_400_000 + UNIX_EPOCH_SERIAL;
    if (serial) return `<c r="${place}" ${style(format)}><v>${serial}</v></c>`;
  }
  const look = format === "header" || format === "prose" ? format : "text";
  return `<c r="${place}" ${style(look)} t="inlineStr"><is><t xml:space="preserve">${escapeText(cell)}</t></is></c>`;
}

async function* sheetXml({ columns, pages }: OutputSheet): AsyncGenerator<string> {
  const letters = columns.map((_, index) => columnName(index));
  const widths = columns.map(
    ({ format }, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${format === "prose" ? 90 : 22}" customWidth="1"/>`,
  );
  let number = 0;
  const rowXml = (cells: Cell[]): string => {
    if (++number > MAX_ROWS) throw new UserError("There are more rows than Excel holds. Use CSV.");
    const xml = cells.map((cell, index) =>
      cellXml(letters[index] + number, cell, number === 1 ? "header" : columns[index].format),
    );
    return `<row r="${number}">${xml.join("")}</row>`;
  };
  yield (
    `${XML}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">` +
    `<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>` +
    `<cols>${widths.join("")}</cols>` +
    `<sheetData>${rowXml(columns.map(({ header }) => header))}`
  );
  for await (const rows of pages()) yield rows.map(rowXml).join("");
  yield "</sheetData></worksheet>";
}

function relationships(targets: [type: string, target: string][]): string {
  const items = targets.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join("")}</Relationships>`;
}

export function writeXlsx(sheets: OutputSheet[]): Readable {
  const paths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const typeOf = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const listed = safeNames(sheets).map(
    (name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const parts = {
    "[Content_Types].xml":
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
      `<Default Extension="xml" ContentType="application/xml"/>` +
      `${typeOf("workbook.xml", "sheet.main")}${typeOf("styles.xml", "styles")}` +
      `${paths.map((path) => typeOf(path, "worksheet")).join("")}</Types>`,
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships([
      ...paths.map((path): [string, string] => ["worksheet", path]),
      ["styles", "styles.xml"],
    ]),
    "xl/styles.xml": STYLES,
  };
  return writeZip([
    ...Object.entries(parts).map(([name, xml]): ZipEntry => [name, [XML + xml]]),
    ...sheets.map((sheet, index): ZipEntry => [`xl/${paths[index]}`, sheetXml(sheet)]),
  ]);
}
