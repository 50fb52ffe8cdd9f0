// Lays out each kind of block. A piece is measured before it is drawn, so that a heading can stay
// on the page of what follows it.
import type { Block, Entry, Fact, Signature } from "../../formats/documents/layout.ts";
import { proseLines, titleLines } from "./prose.ts";
import { heightOf, type Line, type Sheet, type Style } from "./sheet.ts";

const [INK, GREY, ACCENT] = ["#1b1f23", "#59626b", "#1f4e5f"];

export const styles = {
  title: { font: "bold", size: 20, color: ACCENT },
  heading: { font: "bold", size: 13, color: ACCENT },
  group: { font: "bold", size: 10, color: ACCENT },
  label: { font: "bold", size: 9.5, color: INK },
  text: { font: "regular", size: 10, color: INK },
  prose: { font: "regular", size: 9.5, color: INK },
  muted: { font: "regular", size: 9.5, color: GREY },
  small: { font: "regular", size: 8, color: GREY },
  name: { font: "regular", size: 16, color: INK },
} satisfies Record<string, Style>;

const PADDING = 5;
const GUTTER = 18;
const INDENT = 16;
/** Up to this height a piece is never split between pages. */
const UNSPLIT = 160;

interface Piece {
  /** The room it needs to start on this page. */
  start: number;
  keepsWithNext?: boolean;
  draw(): void;
}

/** A long run of lines may start wherever a few of them fit. */
const startOf = (lines: Line[], few = 3): number =>
  heightOf(lines) <= UNSPLIT ? heightOf(lines) : heightOf(lines.slice(0, few));

function passage(sheet: Sheet, lines: Line[], left: number, above: number, below: number): Piece {
  return {
    start: above + startOf(lines) + below,
    draw() {
      sheet.y += above;
      sheet.flow(lines, left);
      sheet.y += below;
    },
  };
}

/** Two short columns, which stay on one page. */
function columns(sheet: Sheet, ...parts: [lines: Line[], x: number][]): Piece {
  const height = Math.max(...parts.map(([lines]) => heightOf(lines)));
  return {
    start: height,
    draw() {
      sheet.need(height);
      const top = sheet.y;
      for (const [lines, x] of parts) {
        sheet.y = top;
        sheet.flow(lines, x);
      }
      sheet.y = top + height;
    },
  };
}

/** Pads a piece and draws a thin line under it. */
const ruled = (sheet: Sheet, piece: Piece, left: number): Piece => ({
  start: piece.start + 2 * PADDING,
  draw() {
    sheet.y += PADDING;
    piece.draw();
    sheet.y += PADDING;
    sheet.rule(left);
  },
});

const question = (sheet: Sheet, block: Entry | Signature, width: number): Line[] => [
  ...titleLines(sheet, block.label, styles.label, width),
  ...proseLines(sheet, block.description, styles.small, width),
];

/** A short answer stands beside its question. A long one goes below it, across the page. */
function entry(sheet: Sheet, block: Entry, left: number): Piece {
  const width = sheet.right - left;
  const style = block.muted ? styles.muted : styles.text;
  const middle = sheet.right - 215;
  const asked = question(sheet, block, width);
  if (block.value === undefined) {
    return { ...passage(sheet, asked, left, PADDING, 0), keepsWithNext: true };
  }
  const label = question(sheet, block, middle - GUTTER - left);
  const value = sheet.lines(block.value, style, sheet.right - middle);
  const wrapped = value.length - block.value.split("\n").length;
  if (wrapped <= 2 && Math.max(heightOf(label), heightOf(value)) <= UNSPLIT) {
    return ruled(sheet, columns(sheet, [label, left], [value, middle]), left);
  }
  const gap = { runs: [], style, height: PADDING };
  const lines = [...asked, gap, ...sheet.lines(block.value, style, width)];
  const start = Math.min(startOf(lines, asked.length + 3), UNSPLIT);
  return ruled(sheet, { ...passage(sheet, lines, left, 0, 0), start }, left);
}

export function facts(sheet: Sheet, list: Fact[], left: number, style: Style): Piece[] {
  const middle = left + style.size * 10;
  return list.map(({ label, value }) =>
    columns(
      sheet,
      [sheet.lines(label, { ...style, color: GREY }, middle - left - 4), left],
      [sheet.lines(value, { ...style, color: INK }, sheet.right - middle), middle],
    ),
  );
}

function signature(sheet: Sheet, block: Signature, left: number): Piece[] {
  const width = sheet.right - left;
  return [
    passage(sheet, question(sheet, block, width), left, 2 * PADDING, 0),
    ruled(sheet, passage(sheet, sheet.lines(block.name, styles.name, width), left, 0, 0), left),
    passage(sheet, [], left, PADDING, 0),
    ...facts(sheet, block.facts, left, styles.small),
  ]
    .map((piece): Piece => ({ ...piece, keepsWithNext: true }))
    .concat(passage(sheet, [], left, 0, PADDING));
}

function heading(sheet: Sheet, lines: Line[], left: number): Piece {
  const text = passage(sheet, lines, left, 16, 3);
  return {
    start: text.start,
    keepsWithNext: true,
    draw() {
      text.draw();
      sheet.rule(left, ACCENT, 1);
    },
  };
}

export function layOut(sheet: Sheet, block: Block, left: number): Piece[] {
  const width = sheet.right - left;
  switch (block.type) {
    case "heading":
      return [heading(sheet, titleLines(sheet, block.text, styles.heading, width), left)];
    case "paragraph": {
      const all = [
        ...titleLines(sheet, block.title, styles.label, width),
        ...proseLines(sheet, block.text, styles.prose, width),
      ];
      // A short one usually introduces what follows.
      return [{ ...passage(sheet, all, left, PADDING, PADDING), keepsWithNext: all.length <= 3 }];
    }
    case "entry":
      return [entry(sheet, block, left)];
    case "signature":
      return signature(sheet, block, left);
    case "group": {
      const inner = left + INDENT;
      const title = sheet.lines(block.title, styles.group, sheet.right - inner);
      return [
        { ...passage(sheet, title, inner, PADDING, 0), keepsWithNext: true },
        ...block.blocks.flatMap((child) => layOut(sheet, child, inner)),
      ];
    }
  }
}

export function drawPieces(sheet: Sheet, pieces: Piece[]): void {
  pieces.forEach((piece, index) => {
    let room = piece.start;
    for (let at = index; pieces[at].keepsWithNext && pieces[at + 1] && room < 2 * UNSPLIT; at++) {
      room += pieces[at + 1].start;
    }
    sheet.need(room);
    piece.draw();
  });
}
