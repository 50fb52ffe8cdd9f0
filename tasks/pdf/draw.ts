import { buffer } from "node:stream/consumers";
import { drawPieces, facts, layOut, styles } from "./blocks.ts";
import type { Document } from "../../formats/documents/layout.ts";
import { widthOf } from "./lines.ts";
import { MARGIN, Sheet } from "./sheet.ts";

const LETTER_COUNTRIES = ["US", "PR", "GU", "VI", "AS", "MP", "CA", "MX", "CL", "CO", "DO", "PH"];
const LOGO_WIDTH = 180;
const LOGO_HEIGHT = 42;

function drawFooters(sheet: Sheet, { footer, pageLabel }: Document): void {
  const pages = sheet.page + 1;
  const y = sheet.bottom + 22;
  // The mark keeps it running from the left, whatever name it starts with.
  const [first, ...rest] = sheet.lines(`\u200e${footer}`, styles.small, sheet.right - MARGIN - 110);
  // The first page has it in full.
  const [more] = rest.length > 0 ? sheet.lines("…", styles.small, Infinity) : [];
  for (let page = 0; page < pages; page++) {
    sheet.pdf.switchToPage(page);
    const text = pageLabel.replace("{page}", `${page + 1}`).replace("{pages}", `${pages}`);
    const [label] = sheet.lines(text, styles.small, Infinity);
    sheet.draw(first, MARGIN, y);
    if (more) sheet.draw(more, MARGIN + widthOf(first.runs), y);
    sheet.draw(label, sheet.right - widthOf(label.runs), y);
  }
}

function drawLetterhead(sheet: Sheet, { issuer, colour, logo }: Document): void {
  if (logo) {
    sheet.pdf.image(Buffer.from(logo), MARGIN, sheet.y, {
      fit: [LOGO_WIDTH, LOGO_HEIGHT],
      valign: "bottom",
    });
    sheet.y += LOGO_HEIGHT + 6;
  }
  const style = { ...styles.muted, color: colour ?? styles.muted.color };
  sheet.flow(sheet.lines(issuer, style, sheet.right - MARGIN), MARGIN);
  if (!colour) return;
  sheet.y += 4;
  sheet.rule(MARGIN, colour, 2);
  sheet.y += 8;
}

export function drawPdf(document: Document): Promise<Buffer> {
  const sheet = new Sheet(
    {
      size: LETTER_COUNTRIES.includes(document.country) ? "LETTER" : "A4",
      lang: document.language,
      displayTitle: true,
      info: { Title: document.title, Author: document.issuer, Creator: "Hosthome" },
    },
    document.markdown,
  );
  const width = sheet.right - MARGIN;

  drawLetterhead(sheet, document);
  sheet.flow(sheet.lines(document.title, styles.title, width), MARGIN);
  sheet.y += 6;
  drawPieces(sheet, facts(sheet, document.facts, MARGIN, styles.muted));
  sheet.y += 6;
  drawPieces(
    sheet,
    document.blocks.flatMap((block) => layOut(sheet, block, MARGIN)),
  );
  if (sheet.hasMarks) {
    sheet.y += 12;
    sheet.flow(sheet.lines(document.undrawableNote, styles.small, width), MARGIN);
  }
  drawFooters(sheet, document);
  sheet.pdf.end();
  return buffer(sheet.pdf);
}
