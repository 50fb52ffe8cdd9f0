// The pages, and the place on them that has been reached.
import PDFDocument from "pdfkit";
import { fonts } from "./fonts.ts";
import { breakLines, type Run } from "./lines.ts";

export interface Style {
  font: keyof typeof fonts;
  size: number;
  color: string;
}

export interface Line {
  runs: Run[];
  style: Style;
  height: number;
}

export const MARGIN = 54;
const FOOTER_HEIGHT = 14;
const LEADING = 1.4;
const MARK_COLOR = "#b3261e";
const RULE_COLOR = "#d5d9dd";

export const heightOf = (lines: Line[]): number =>
  lines.reduce((sum, line) => sum + line.height, 0);

export class Sheet {
  readonly pdf: PDFKit.PDFDocument;
  readonly right: number;
  readonly bottom: number;
  y = MARGIN;
  page = 0;
  hasMarks = false;

  constructor(options: PDFKit.PDFDocumentOptions) {
    this.pdf = new PDFDocument({ ...options, margin: 0, bufferPages: true });
    for (const [name, bytes] of Object.entries(fonts)) this.pdf.registerFont(name, bytes);
    this.right = this.pdf.page.width - MARGIN;
    this.bottom = this.pdf.page.height - MARGIN - FOOTER_HEIGHT;
  }

  lines(text: string | undefined, style: Style, width: number): Line[] {
    if (!text) return [];
    this.pdf.font(style.font).fontSize(style.size);
    const lines = breakLines(text, width, (piece) => this.pdf.widthOfString(piece));
    return lines.map((runs) => ({ runs, style, height: style.size * LEADING }));
  }

  /** Turns the page unless this much fits on it. */
  need(height: number): void {
    if (this.y + height <= this.bottom || this.y === MARGIN) return;
    this.pdf.addPage();
    this.page++;
    this.y = MARGIN;
  }

  draw({ runs, style }: Line, x: number, y: number): void {
    this.pdf.font(style.font).fontSize(style.size);
    for (const { text, marked } of runs) {
      this.hasMarks ||= marked;
      this.pdf.fillColor(marked ? MARK_COLOR : style.color).text(text, x, y, { lineBreak: false });
      x += this.pdf.widthOfString(text);
    }
  }

  /** Draws lines down the pages, leaving neither the first nor the last alone on one. */
  flow(lines: Line[], x: number): void {
    lines.forEach((line, index) => {
      const isPair = index === 0 || index === lines.length - 2;
      this.need(heightOf(lines.slice(index, index + (isPair ? 2 : 1))));
      this.draw(line, x, this.y);
      this.y += line.height;
    });
  }

  rule(left: number, color = RULE_COLOR, thickness = 0.5): void {
    this.pdf.moveTo(left, this.y).lineTo(this.right, this.y).lineWidth(thickness).stroke(color);
  }
}
