import { inflateSync } from "node:zlib";
import { drawPdf } from "../../tasks/pdf/draw.ts";
import { faceFor, hanFamily } from "../../tasks/pdf/fonts.ts";
import { pagesOf } from "../support/pdf.ts";
import { documentOf, draw, drawAlone, entry, fontsOf, linesOf } from "./support.ts";

const paragraph = (text, rest?) => drawAlone([{ type: "paragraph", text }], rest);
const seen = async (text) =>
  (await linesOf(await paragraph(text))).map((line) => line.map(({ text }) => text));

test.each([
  ["Arabic", "ليلى حداد"],
  ["Arabic with two letters in one glyph", "علاء سلام"],
  ["Pashto and Urdu", "پښتو ہے"],
  ["Hebrew", "דוד כהן"],
  ["simplified Chinese", "陈美玲"],
  ["traditional Chinese", "陳美玲"],
  ["Japanese", "山田さくら"],
  ["Korean", "김민준"],
  ["Devanagari", "सीता यादव"],
  ["Ethiopic", "ሰላም ተስፋዬ"],
  ["Armenian", "Արամ Պետրոսյան"],
  ["Thai", "สมชาย ใจดี"],
  ["emoji", "🙂👩🏽‍💻🇲🇽❤️"],
])("%s is drawn and can be copied from every part of a page", async (_script, name) => {
  const blocks = [
    { type: "heading", text: name },
    entry(name, name),
    { type: "signature", label: "Sign", name, facts: [] },
  ];
  const rest = { issuer: name, title: name, footer: name, facts: [{ label: "Name", value: name }] };
  const [page] = await pagesOf(await drawPdf(documentOf(blocks, rest)));
  expect(page.split(name)).toHaveLength(9);
  expect(page).not.toContain("Some characters");
});

test.each([
  ["ليلى حداد 19", ["19", "ليلى حداد"]],
  ["Name ليلى حداد 19 ok", ["Name", "19", "ليلى حداد", "ok"]],
  ["عمري ١٩ سنة", ["سنة", "١", "٩", "عمري"]],
  ["דוד (Los Angeles) כהן", ["כהן", "(", "Los Angeles", ")", "דוד"]],
  ["🙂 דוד 19", ["19", "דוד", "🙂"]],
  ["\u200eדוד ok", ["דוד", "ok"]],
])("%s is placed from the left as %j", async (text, pieces) => {
  const [line] = await seen(text);
  // A reader may join neighbours, so they are compared without the gaps.
  expect(line.join("").replaceAll(" ", "")).toBe(pieces.join("").replaceAll(" ", ""));
});

test("Arabic letters join", async () => {
  const widthOf = async (text) => (await linesOf(await paragraph(text)))[0][0].width;
  expect(await widthOf("ببببب")).toBeLessThan(3.5 * (await widthOf("ب")));
});

test("a right-to-left paragraph starts at the top right and keeps its order across lines", async () => {
  const numbers = Array.from({ length: 60 }, (_, n) => `${n + 10}`);
  const lines = await linesOf(await paragraph(numbers.map((n) => `غرفة ${n}`).join(" ")));
  expect(lines.length).toBeGreaterThan(2);
  const read = lines.flatMap((line) => line.toReversed().map(({ text }) => text));
  expect(read.filter((text) => /\d/.test(text))).toEqual(numbers);
  for (const line of lines) expect(line.at(-1).x + line.at(-1).width).toBeCloseTo(612 - 54, 0);
});

test.each([
  ["Chinese", "我们，", /^我们.*，$/],
  ["Thai", "โรงแรมภาษา", /^(โรงแรม|ภาษา)+$/],
])("%s breaks between words, though it has no spaces", async (_script, words, whole) => {
  const text = words.repeat(40);
  const lines = (await seen(text)).map((line) => line.join(""));
  expect(lines.length).toBeGreaterThan(1);
  expect(lines.join("")).toBe(text);
  for (const line of lines) expect(line).toMatch(whole);
});

test("a word whose glyphs are out of order carries its spelling", async () => {
  const pdf = (await paragraph("प्रिया")).toString("latin1");
  const streams = [...pdf.matchAll(/stream\n(.*?)\nendstream/gs)].map(([, bytes]) =>
    inflateSync(Buffer.from(bytes, "latin1")).toString("latin1"),
  );
  const spelling = Buffer.from("\ufeffप्रिया", "utf16le").swap16().toString("latin1");
  expect(streams.join("")).toContain(`/ActualText (${spelling.replaceAll("\t", "\\t")})`);
});

test("only the fonts that are needed are embedded, and bold is a font of its own", async () => {
  expect(fontsOf(await paragraph("Ana"))).toEqual(["NotoSans-Regular"]);
  expect(fontsOf(await drawAlone([entry("美", "美")]))).toEqual([
    "NotoSans-Regular",
    "NotoSansSC-bold",
    "NotoSansSC-regular",
  ]);
});

test.each([
  ["骨さ", "en", "JP"],
  ["骨", "ja", "JP"],
  ["骨", "zh-TW", "TC"],
])(
  "the shared character in %s, in a document in %s, has its %s shape",
  async (text, language, region) => {
    const fonts = new Set(fontsOf(await paragraph(text, { language })));
    expect([...fonts]).toEqual(["NotoSans-Regular", `NotoSans${region}-regular`]);
  },
);

test.each(["👩🏽‍💻", "👨‍👩‍👧", "🏳️‍🌈", "🇲🇽", "1️⃣", "👍🏿"])("%s is one picture", (emoji) => {
  const { font } = faceFor(emoji, "regular", hanFamily("", "en"))!;
  const drawn = font.layout(emoji).positions.filter(({ xAdvance }) => xAdvance > 0);
  expect(drawn).toHaveLength(1);
});

test("a vertical tab breaks the line, and stray or harmless invisible characters are dropped", async () => {
  expect(await seen("first\u000bsecond of\u0002fice")).toEqual([["first"], ["second office"]]);
  expect((await draw(entry("\u200e(213) 555\u200b-0142")))[0]).toContain(" (213) 555-0142 ");
});
