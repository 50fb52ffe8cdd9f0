import iconv from "iconv-lite";
import { UserError } from "../../formats/errors.ts";
import { convertForm } from "../../formats/forms/convert.ts";
import { formatDefinition } from "../../formats/forms/print.ts";

const form = {
  code: "f",
  title: "¿Dónde vives, Nguyễn? 🏠",
  description: "Two\nlines\n",
  sections: [
    { ref: "no", fields: [{ ref: "02134", type: "date", title: "T", min: "2005-11-22" }] },
  ],
};

describe.each(["json", "yaml"])("a %s file", (ending) => {
  const text = `${formatDefinition(form, { yaml: ending === "yaml" })}\n`;

  test.each(["utf-8", "utf-16le", "utf-16be"])(
    "reads the same in %s, with any mark and line ending",
    (encoding) => {
      for (const addBOM of [true, false]) {
        for (const newline of ["\n", "\r\n", "\r"]) {
          const bytes = iconv.encode(text.replaceAll("\n", newline), encoding, { addBOM });
          expect(convertForm(bytes, `f.${ending}`).definition).toEqual(form);
        }
      }
    },
  );

  test("is recognised without its ending", () => {
    expect(convertForm(Buffer.from(text), "download").definition).toEqual(form);
  });
});

test("a code page is never guessed, and is read once it is named", () => {
  const bytes = iconv.encode("sections: []\ntitle: Niño", "windows-1252");
  expect(() => convertForm(bytes, "f.yaml")).toThrow(/line 2: is not valid utf-8.*--encoding/);
  expect(convertForm(bytes, "f.yaml", { encoding: "windows-1252" }).definition.title).toBe("Niño");
  expect(() => convertForm(bytes, "f.yaml", { encoding: "morse" })).toThrow(/Unknown encoding/);
});

test.each([
  ["f.json", " \n", /is empty/],
  ["f.json", '{\n"a": 1\n"b": 2}', /line 3: a comma is missing/],
  ["f.json", '{\r\n"a": 1,\r\n}', /line 3: .*comma too many/],
  ["f.json", '{\n"a": [1', /line 2: the file ends/],
  ["f.json", "{\n“a”: 1}", /line 2: .*straight double quotes/],
  ["f.json", '{"a": 1,\n"a": 2}', /line 2: the key "a" is given twice/],
  ["f.json", '{\n"a": "\\u0000"}', /line 2: .*NUL/],
  ["f.json", "[".repeat(50_000), /line 1: is nested over 100 deep/],
  ["f.json", `{"a": "${"x".repeat(300)}" "b"}`, /line 1, column 310: a comma/],
  ["f.json", "```json\n{}\n```", /line 1: remove the ```/],
  ["f.json", "null", /not a form/],
  [
    "f.json",
    '{"fields": [{"type": "date"},\n{"title": []}]}',
    /line 2: fields\[1\].title: expected text/,
  ],
  ["f.yaml", "a: 1\nb:\n\t- c", /line 3: Tabs/],
  ["f.yaml", "a:\u00A01\nb: 2", /line 1: .*no-break space/],
  ["f.yaml", "a: 1\na: 2", /line 2: .*unique/],
  ["f.yaml", 'a: 1\nb: "\\ud800"', /line 2: .*surrogate/],
  ["f.yaml", "a: 1\nb: .inf", /line 2: .*finite/],
  ["f.yaml", "a: 1\nb: *bold*", /line 2: .*no anchor/],
  ["f.yaml", "sections: &s\n  - *s", /line 2: .*contains itself/],
  ["f.yaml", "a: 1\n---\nb: 2", /line 2: a second YAML document/],
])("a broken %s gets its line and cause (%#)", (name, text, message) => {
  const read = () => convertForm(Buffer.from(text), name);
  expect(read).toThrow(message);
  expect(read).toThrow(UserError);
});
