import fc from "fast-check";
import { parseText, parseTitle, wordsOf } from "../../formats/markdown/parse.ts";
import { pagesOf } from "../support/pdf.ts";
import { drawAlone, entry, firstPage, fontsOf, linesOf } from "./support.ts";

const paragraph = (...content) => ({ type: "paragraph", content });
/** As SQL quotes an answer in a form that uses Markdown. */
const quoted = (answer) => answer.replace(/[!-/:-@[-`{-~]/g, "\\$&");

describe("the parser", () => {
  test("reads emphasis, links, line breaks and nested lists", () => {
    expect(parseText("*a **b***\n[**c**](tel:211)\n\n3. d\n   - e")).toEqual([
      paragraph(
        { text: "a ", emphasis: true },
        { text: "b", emphasis: true, strong: true },
        { text: "\n" },
        { href: "tel:211", parts: [{ text: "c", strong: true }] },
      ),
      {
        type: "list",
        start: 3,
        items: [[paragraph({ text: "d" }), { type: "list", items: [[paragraph({ text: "e" })]] }]],
      },
    ]);
  });

  test.each([
    "<b>hi</b> <script>alert(1)</script>",
    "# Heading",
    "Heading\n===",
    "> `code` &amp; ~~struck~~",
    "---",
    "![picture](https://example.org/a.png)",
    "<https://example.org> https://example.org",
    "[a]: https://example.org",
    "[a](javascript:alert(1))",
    "[a](JavaScript&#58;alert(1))",
    "[a](data:text/html,hi)",
    "[a](file:///notes.txt)",
    "[a](//example.org)",
    "[a](/sign-out)",
    "[](https://example.org)",
    "Sign here: _____ and snake_case_name, 2 * 3 * 4",
  ])("shows %j as typed", (text) => {
    expect(parseText(text)).toEqual([paragraph({ text })]);
    expect(parseTitle(text)).toEqual([{ text }]);
  });

  test("a title keeps its number, and a list nested too deeply keeps its words", () => {
    expect(parseTitle("1. About you")).toEqual([{ text: "1. About you" }]);
    expect(JSON.stringify(parseText("- - - - - - deep"))).toContain('"text":"- - deep"');
  });

  test("a quoted answer stays text, wherever it is quoted", () => {
    const marks = fc.constantFrom(
      ..."*_[]()<>!\\`#-+.&;a1",
      "**",
      "1. ",
      "](https://a.org)",
      "a b",
    );
    fc.assert(
      fc.property(fc.array(marks, { minLength: 1 }), (parts) => {
        const text = parts.join("").trim();
        const answer = quoted(text);
        expect(parseText(answer)).toEqual([paragraph({ text })]);
        expect(parseTitle(`**${answer}**`)).toEqual([{ text, strong: true }]);
        expect(parseTitle(`[${answer}](tel:211)`)).toEqual([
          { href: "tel:211", parts: [{ text }] },
        ]);
        expect(wordsOf(parseTitle(`[${answer}](ftp:a)`))).toBe(`[${text}](ftp:a)`);
      }),
    );
  });
});

describe("a PDF", () => {
  const prose = (text) => drawAlone([{ type: "paragraph", text }], { markdown: true });
  const linksOf = async (pdf) =>
    (await (await firstPage(pdf)).getAnnotations()).map(({ unsafeUrl }) => unsafeUrl);

  test("reads the form's texts as Markdown only if the form says so, and never an answer", async () => {
    const blocks = [
      { type: "heading", text: "__1__" },
      { type: "paragraph", title: "__2__", text: "__3__" },
      {
        type: "group",
        title: "__4__",
        blocks: [{ ...entry("__7__", "__5__"), description: "__6__" }],
      },
      { type: "signature", label: "__8__", name: "[9](tel:211)", facts: [] },
    ];
    const pdf = await drawAlone(blocks, { markdown: true });
    expect(await pagesOf(pdf)).toEqual(["1 2 3 __4__ 5 6 __7__ 8 [9](tel:211) 1"]);
    expect(await linksOf(pdf)).toEqual([]);
    expect(await pagesOf(await drawAlone(blocks))).toEqual([
      "__1__ __2__ __3__ __4__ __5__ __6__ __7__ __8__ [9](tel:211) 1",
    ]);
  });

  test("draws emphasis slanted and strong emphasis bold", async () => {
    const pdf = await prose("upright\n*slanted*\n**bold**");
    expect((await linesOf(pdf)).map(([{ slant }]) => slant > 0)).toEqual([false, true, false]);
    expect(fontsOf(pdf)).toEqual(["NotoSans-Regular", "NotoSans-SemiBold"]);
  });

  test("a link can be followed, and shows its address for paper", async () => {
    const pdf = await prose("[Rules](https://example.org/año) [211](tel:211) [x](javascript:x)");
    expect(await linksOf(pdf)).toEqual(["https://example.org/a%C3%B1o", "tel:211"]);
    expect((await pagesOf(pdf))[0]).toBe("Rules (https://example.org/año) 211 [x](javascript:x) 1");
  });

  test("a list is numbered from its start, and its text hangs beside the numbers", async () => {
    const pdf = await prose(`9. ${"word ".repeat(30)}\n1. last\n   - inner\n1.`);
    expect((await pagesOf(pdf))[0]).toBe(`9. ${"word ".repeat(30)}10. last • inner 11. 1`);
    const [[first], [wrapped], [second], [inner]] = await linesOf(pdf);
    expect(second.x).toBe(first.x);
    expect(wrapped.x).toBeGreaterThan(first.x + 10);
    expect(inner.x).toBeCloseTo(wrapped.x);
  });

  test("a question that starts by quoting an Arabic name still runs from the left", async () => {
    const [line] = await linesOf(await drawAlone([entry(undefined, "ليلى, how old are you?")]));
    expect(line.map(({ text }) => text)).toEqual(["ليلى", ", how old are you?"]);
  });
});
