import * as SheetJS from "@e965/xlsx";
import { readWorkbook } from "../../formats/spreadsheets/read.ts";
import { shownText } from "../../formats/spreadsheets/sheets.ts";
import { numberCell, xlsxOf, zipOf } from "./workbook-parts.ts";

const read = async (bytes) => (await readWorkbook(await bytes, "a.xlsx")).sheets;
const sheetOf = async (cells, settings?) =>
  (await read(xlsxOf({ A: { rows: [cells] } }, settings)))[0];

test.each([
  ["1", "2001-03-04"],
  ["true", "2001-03-04"],
  ["false", "1997-03-03"],
])("a workbook with date1904=%s has its dates in that calendar", async (mark, day) => {
  const cells = [numberCell(35492, "date"), numberCell(35492, "japanese")];
  const sheet = await sheetOf(cells, { before: `<workbookPr date1904="${mark}"/>` });
  expect(sheet.rows).toEqual([[day, day]]);
});

test("a cell has a typed value, and what it shows", async () => {
  const sheet = await sheetOf([
    numberCell(9.5 / 24, "time"),
    numberCell(0.5, "percent"),
    numberCell(36954.75, "moment"),
    numberCell(1.5, "hours"),
    numberCell(442071234567),
    numberCell(0.1 + 0.2),
    '<c t="b"><v>1</v></c>',
  ]);
  expect(sheet.rows).toEqual([
    ["09:30", 0.5, "2001-03-04 18:00", "36:00:00", 442071234567, 0.3, true],
  ]);
  expect(sheet.rows[0].map((_, column) => shownText(sheet, 0, column)).join("|")).toBe(
    "9:30|50%|3/4/01 18:00|36:00:00|442071234567|0.3|TRUE",
  );
});

test("text is whole, however it is written", async () => {
  const sheet = await sheetOf([
    "Zo&#233; &#x1F600;",
    '<c t="str"><f>A1</f><v>Nguy&#7877;n</v></c>',
    '<c t="inlineStr"><is><t>Ana</t><r><t xml:space="preserve"> Rivera</t></r></is></c>',
  ]);
  expect(sheet.rows).toEqual([["Zoé 😀", "Nguyễn", "Ana Rivera"]]);
});

test("a formula that was never worked out is a problem, and one whose result is blank or 0 is not", async () => {
  const cells = ["<v></v>", "", "<v>0</v>", "<v>2</v>"].map((value) => `<c><f>1+1</f>${value}</c>`);
  const blank = '<c t="str"><f>""</f><v></v></c>';
  const problems = ({ notes }) =>
    Object.keys(notes[0]).filter((c) => /and save it/.test(notes[0][c].problem));
  expect(problems(await sheetOf([...cells, blank]))).toEqual(["0", "1"]);
  const after = '<calcPr fullCalcOnLoad="1"/>';
  expect(problems(await sheetOf(cells, { after }))).toEqual(["0", "1", "2"]);
});

test("a merged cell's value holds for all of its cells", async () => {
  const rows = [
    ["Name", "", "Role"],
    ["Al", "Ng", "host"],
    ["Bo", "Yu"],
  ];
  const [sheet] = await read(xlsxOf({ A: { rows, merges: ["A1:B1", "C2:C1048576"] } }));
  expect(sheet.rows).toEqual([
    ["Name", "Name", "Role"],
    ["Al", "Ng", "host"],
    ["Bo", "Yu", "host"],
  ]);
  expect(sheet.notes).toEqual({ 0: { 1: { continues: true } } });
});

test("every sheet is read by its name, beside a chart", async () => {
  const sheets = {
    Chart: { isChart: true },
    Old: { rows: [["a"]], state: "hidden" },
    New: { rows: [["b"]] },
  };
  expect(await read(xlsxOf(sheets))).toEqual([
    { name: "Chart", rows: [], notes: {}, calendar: 1900 },
    { name: "Old", rows: [["a"]], notes: {}, calendar: 1900, hidden: true },
    { name: "New", rows: [["b"]], notes: {}, calendar: 1900 },
  ]);
});

test.each(["xls", "xlsb", "ods"])("%s is read, whatever the file is called", async (bookType) => {
  const sheet = SheetJS.utils.aoa_to_sheet([["Zoé", 2, { t: "n", v: 36954, z: "m/d/yy" }]]);
  const bytes = SheetJS.write(SheetJS.utils.book_new(sheet, "People"), {
    type: "buffer",
    bookType: bookType as any,
  });
  expect(await read(bytes)).toMatchObject([{ name: "People", rows: [["Zoé", 2, "2001-03-04"]] }]);
});

test("ODS has its dates, times and unsaved formulas, whichever day it counts from", async () => {
  const cell = (attributes, text) =>
    `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
  const content =
    "<office:document-content><office:body><office:spreadsheet><table:calculation-settings>" +
    '<table:null-date table:date-value="1904-01-01"/></table:calculation-settings>' +
    '<table:table table:name="A"><table:table-row>' +
    cell('office:value-type="date" office:date-value="2001-03-04"', "3/4/01") +
    cell('office:value-type="time" office:time-value="PT09H30M00S"', "9:30") +
    cell('office:value-type="percentage" office:value="0.5"', "50%") +
    '<table:table-cell table:formula="of:=1+1"/>' +
    "</table:table-row></table:table></office:spreadsheet></office:body></office:document-content>";
  const [sheet] = await read(
    zipOf({
      "META-INF/manifest.xml": "<manifest:manifest/>",
      "styles.xml": "<office:document-styles/>",
      "content.xml": content,
    }),
  );
  expect(sheet.rows[0].slice(0, 3)).toEqual(["2001-03-04", "09:30", 0.5]);
  expect(sheet.notes[0]).toMatchObject({
    2: { shown: "50%" },
    3: { problem: expect.stringMatching(/formula/) },
  });
});

test.each([
  [/is a Numbers file/, () => zipOf({ "Index/Document.iwa": "" })],
  [/is a web page/, () => Buffer.from("<html><table><tr><td>Email")],
  [/is damaged/, () => zipOf({ "word/document.xml": "<a/>" })],
])("a file that cannot be read is named: %s", async (message, bytes) => {
  await expect(read(bytes())).rejects.toThrow(message);
});
