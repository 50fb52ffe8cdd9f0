import { drawPdf } from "../../tasks/pdf/draw.ts";
import { createRenderer } from "../../tasks/pdf/renderer.ts";
import { pagesOf } from "../support/pdf.ts";
import { documentOf, draw, entry } from "./support.ts";

test("Latin, Vietnamese and Cyrillic stay intact, in embedded fonts, and markup stays text", async () => {
  const text = "Hélène Nguyễn, Łódź 02134, Юлія Ґалаґан =1+1 <b>hi</b> {{name}} {page} (a\\b)";
  const pdf = await drawPdf(documentOf([entry(text, text)]));
  const [page] = await pagesOf(pdf);
  expect(page.split(text)).toHaveLength(3);
  expect(page).not.toContain("Some characters");
  expect(pdf.toString("latin1").match(/\/FontFile2/g)).toHaveLength(2);
});

test("what cannot be drawn or seen is marked and explained", async () => {
  const [page] = await draw(entry("த ok \u{13000} a\u202eb", "ক"));
  expect(page).toContain("[U+0995] [U+0BA4] ok [U+13000] a[U+202E]b");
  expect(page).toContain("Some characters are numbers.");
});

test("a long answer runs over pages and loses nothing, even without spaces", async () => {
  const words = Array.from({ length: 2000 }, (_, n) => `w${n}`);
  const pages = await draw(entry(words.join(" ")), entry("z".repeat(3000)));
  expect(pages.join(" ").match(/w\d+/g)).toEqual(words);
  expect(pages.join("").match(/z/g)).toHaveLength(3000);
  expect(pages.length).toBeGreaterThan(2);
  pages.forEach((page, n) => expect(page).toContain(`Page ${n + 1} of ${pages.length}`));
});

test("a heading, its first question and the answer are never parted", async () => {
  const sections = Array.from({ length: 60 }, (_, n) => [
    { type: "heading", text: `H${n}` },
    entry(`A${n}${"\n.".repeat(n % 4)}`, `Q${n}`),
  ]);
  const pages = await draw(...sections.flat());
  expect(pages.flatMap((page) => page.match(/H(\d+) Q\1 A\1\b/g))).toHaveLength(60);
});

test("the renderer goes on after a document that it cannot draw", async () => {
  const renderer = createRenderer();
  const [broken, sound] = await Promise.allSettled([
    renderer.render(documentOf(null)),
    renderer.render(documentOf([entry("Fine")])),
  ]);
  await renderer.stop();
  expect(broken.reason.message).toBe("A PDF could not be drawn (TypeError).");
  expect((await pagesOf(sound.value))[0]).toContain("Fine");
});
