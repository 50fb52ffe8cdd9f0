// The pages, and the place on them that has been reached.
import PDFDocument from "pdfkit";
import type { Cluster, Span } from "./clusters.ts";
import type { Weight } from "./fonts.ts";
import { breakLines, REORDERED, type Run } from "./lines.ts";

export interface Style {
  font: Weight;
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
/** How far below the top of a line every font stands, as a share of the size. */
const BASELINE = 1.069;
const MARK_COLOR = "#b3261e";
const LINK_COLOR = "#1a65a6";
const RULE_COLOR = "#d5d9dd";

export const heightOf = (lines: Line[]): number =>
  lines.reduce((sum, line) => sum + line.height, 0);

export class Sheet {
  readonly pdf: PDFKit.PDFDocument;
  readonly right: number;
  readonly bottom: number;
  readonly language: string;
  readonly isMarkdown: boolean;
  y = MARGIN;
  page = 0;
  hasMarks = false;

  constructor(options: PDFKit.PDFDocumentOptions, isMarkdown = false) {
    this.pdf = new PDFDocument({ ...options, margin: 0, bufferPages: true });
    this.language = options.lang ?? "";
    this.isMarkdown = isMarkdown;
    this.right = this.pdf.page.width - MARGIN;
    this.bottom = this.pdf.page.height - MARGIN - FOOTER_HEIGHT;
  }

  /** Chooses a run's font, and gives the options with which to measure or draw it. */
  private select({ face }: Cluster, style: Style): PDFKit.Mixins.TextOptions {
    // PDFKit takes a font that fontkit has opened, though its types do not say so.
    this.pdf.font(face.font as unknown as Buffer).fontSize(style.size);
    // Unless it is given features, it lays out word by word from the left.
    return { lineBreak: false, baseline: "alphabetic", features: face.isRtl ? [] : undefined };
  }

  lines(text: string | undefined, style: Style, width: number): Line[] {
    return text ? this.spanLines([{ text, weight: style.font }], style, width) : [];
  }

  spanLines(spans: Span[], style: Style, width: number): Line[] {
    const lines = breakLines(spans, this.language, width, (run) =>
      this.pdf.widthOfString(run.text, this.select(run, style)),
    );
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
    for (const run of runs) {
      this.hasMarks ||= run.marked;
      const isSpelledOut = REORDERED.test(run.text);
      if (isSpelledOut) this.pdf.markContent("Span", { actual: run.text });
      const { href, slanted } = run.span;
      const [left, baseline] = [x + run.x, y + style.size * BASELINE];
      this.pdf.fillColor(run.marked ? MARK_COLOR : href ? LINK_COLOR : style.color);
      this.pdf.text(run.text, left, baseline, { ...this.select(run, style), oblique: slanted });
      if (isSpelledOut) this.endSpelling(style.size);
      if (!href) continue;
      this.pdf.rect(left, baseline + 1.2, run.width, 0.4).fill(LINK_COLOR);
      // A PDF holds an address in ASCII.
      this.pdf.link(left, y, run.width, style.size * LEADING, href.replace(/[^!-~]+/g, encodeURI));
    }
  }

  /** Poppler places the spelling by the size and axes in force here, which PDFKit has just reset. */
  private endSpelling(size: number): void {
    this.pdf.addContent(`/${Object.keys(this.pdf.page.fonts)[0]} ${size} Tf`);
    const flip = () => this.pdf.transform(1, 0, 0, -1, 0, this.pdf.page.height);
    flip().endMarkedContent();
    flip();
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
