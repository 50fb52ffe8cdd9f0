import { getDocumentProxy } from "unpdf";
import { drawPdf } from "../../tasks/pdf/draw.ts";
import { pagesOf } from "../support/pdf.ts";

export const documentOf = (blocks, rest = {}) => ({
  language: "en",
  country: "US",
  issuer: "Made-up Homes",
  title: "Form",
  facts: [],
  blocks,
  footer: "Footer",
  pageLabel: "Page {page} of {pages}",
  undrawableNote: "Some characters are numbers.",
  ...rest,
});
export const entry = (value, label = "Question") => ({ type: "entry", label, value });
export const draw = async (...blocks) => pagesOf(await drawPdf(documentOf(blocks)));

/** A document with nothing but these blocks and a page number. */
export const drawAlone = (blocks, rest = {}) =>
  drawPdf(documentOf(blocks, { issuer: "", title: "", footer: "", pageLabel: "1", ...rest }));

export const firstPage = async (pdf) => (await getDocumentProxy(new Uint8Array(pdf))).getPage(1);

/** The lines of the first page from the top, each with its pieces of text from the left. */
export async function linesOf(pdf) {
  const { items }: any = await (await firstPage(pdf)).getTextContent();
  const pieces = items
    .filter(({ str }) => str.trim())
    .map(({ str, width, transform: [, , slant, , x, y] }) => ({ text: str, x, y, width, slant }));
  return [...Map.groupBy(pieces, ({ y }: any) => Math.round(y)).values()]
    .map((line: any[]) => line.sort((a, b) => a.x - b.x))
    .slice(0, -1);
}

export const fontsOf = (pdf) =>
  [...pdf.toString("latin1").matchAll(/\/FontName \/\w+\+(\S+)/g)].map(([, name]) => name).sort();
