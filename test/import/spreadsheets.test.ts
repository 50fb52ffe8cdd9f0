import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import iconv from "iconv-lite";
import { readCsv, writeCsv } from "../../formats/spreadsheets/csv.ts";
import { readSpreadsheet } from "../../formats/spreadsheets/read.ts";
import { writeXlsx } from "../../formats/spreadsheets/write-xlsx.ts";
import { inflateXml, writeZip } from "../../formats/spreadsheets/zip.ts";
import { useCast } from "../support/cast.ts";
import { expectOneLine, useSandbox } from "../support/cli.ts";

const awkward = [
  "02134",
  "Hélène Nguyễn",
  "+12135550123",
  "=1+1",
  "'=x",
  'a;"b",\r\nc',
  "_x0041_<&",
];
const sheetOf = (rows, columns = rows[0].map((_, index) => ({ header: `c${index}` }))) => ({
  name: "a/b",
  columns,
  pages: async function* () {
    yield rows;
  },
});
const rowsOf = async (bytes) => JSON.parse((await readSpreadsheet(bytes, "a")).json)[0].rows;

test.each([
  ["a BOM", "\uFEFFName,Email\nZoé,z", "utf-8"],
  ["UTF-16 and tabs", "\uFEFFName\tEmail\r\nZoé\tz\r\n", "utf-16le"],
  ["Windows-1252 and semicolons", "Name;Email\r\nZoé;z", "windows-1252"],
  ["a sep= line", 'sep=|\nName|Email\r"Zoé"|z\x1A', "utf-8"],
])("a CSV file with %s is read", (_, content, encoding) => {
  expect(readCsv(iconv.encode(content, encoding), "a.csv").sheets[0].rows).toEqual([
    ["Name", "Email"],
    ["Zoé", "z"],
  ]);
});

test("a quote that is never closed is refused, with its row", () => {
  expect(() => readCsv(Buffer.from('a,b\n1,2\n"3,4\n5,6'), "a.csv")).toThrow(/row 3/);
});

test("CSV marks what Excel would run or renumber, and reading takes the mark away", async () => {
  const csv = await text(writeCsv(sheetOf([awkward])));
  expect(csv).toContain("'02134,Hélène Nguyễn,'+12135550123,'=1+1,''=x,");
  expect((await rowsOf(Buffer.from(csv)))[1]).toEqual(awkward);
});

test("XLSX keeps text as text, and numbers and dates as such", async () => {
  const columns = [{ header: "d", format: "date" }, { header: "n" }, ...sheetOf([awkward]).columns];
  const row = ["2005-11-22", -1.5, ...awkward];
  const file = await buffer(writeXlsx([sheetOf([row], columns)]));
  expect((await rowsOf(file))[1]).toEqual(row);
  expect(await text(await inflateXml(file, 1e6))).toContain("<v>38678</v>");
});

test("a small archive that unpacks to too much is refused", async () => {
  const megabytes = Array(101).fill(" ".repeat(2 ** 20));
  const file = await buffer(writeZip([["xl/sharedStrings.xml", megabytes]]));
  await expect(rowsOf(file)).rejects.toThrow(/limit of 100 MB/);
});

test("a small workbook that describes billions of cells is refused", async () => {
  const wide = Array(16_000).fill(null).with(-1, 1);
  const columns = wide.map(() => ({ header: "" }));
  const file = await buffer(writeXlsx([sheetOf([wide, ...Array(50_000).fill([1])], columns)]));
  await expect(rowsOf(file)).rejects.toThrow(/too many cells/);
});

describe("the command", () => {
  const sandbox = useSandbox();
  const { database, value } = useCast();
  const run = (line: string) =>
    sandbox.run([...line.split(" "), "--provider", "north"], {
      env: { DATABASE_URL: database.ownerUrl },
    });
  const save = (content) => writeFileSync(join(sandbox.folder, "a.csv"), content);

  test("prints a dry run, names bad rows, imports, and exports what changes nothing", async () => {
    save("Name,Email,Phone\n=Al,AL@example.org,213-555-0123\n\nBo,nonsense,\n");
    const dry = await run("people import a.csv --dry-run");
    expect(dry.stdout).toContain("Row 2, created: =Al | al@example.org | guest | +12135550123");
    expect([dry.stderr, dry.status]).toEqual([expect.stringMatching(/Row 4: The email/), 1]);

    save("Name,,Reach\nAl,Ng,al@example.org\n");
    const mapped = await run(
      "people import a.csv --dry-run --column B=last_name --column Reach=email",
    );
    expect(mapped.stdout).toMatch(/Column C, "Reach": email\nRow 2, created: Al Ng/);
    expectOneLine(await run("people import a.csv --column B"), /COLUMN=TARGET/);

    save("Name,Email,Phone\n=Al,AL@example.org,213-555-0123\n");
    expect((await run("people import a.csv")).stdout).toMatch(/^Saved: 1 created/);
    await run("people export b.csv");
    expect(readFileSync(join(sandbox.folder, "b.csv"), "utf8")).not.toContain("sol@");
    const again = await run("people import b.csv --on-conflict update");
    expect(again.stdout).toMatch(/^Saved: 0 created, 0 updated, 7 unchanged/);
    expect(await value("select name from app_public.people where email ~ '^al@'")).toBe("=Al");
    expectOneLine(await run("responses export c.csv --form nope"), /no such form/);
  });
});
