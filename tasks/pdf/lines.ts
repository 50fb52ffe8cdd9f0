// Breaks text into lines, and marks what the fonts cannot draw.
import { canDraw } from "./fonts.ts";

/** A stretch of one line. A marked one stands for characters that cannot be drawn. */
export interface Run {
  text: string;
  marked: boolean;
}

const graphemes = new Intl.Segmenter();

const mark = (character: string): string =>
  `[U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`;

/** The pieces between which a line may break: words with their spaces, and single marks. */
function piecesOf(paragraph: string): Run[] {
  const pieces: Run[] = [];
  for (const character of paragraph) {
    const last = pieces.at(-1);
    if (!canDraw(character)) pieces.push({ text: mark(character), marked: true });
    else if (last && !last.marked && !last.text.endsWith(" ")) last.text += character;
    else pieces.push({ text: character, marked: false });
  }
  return pieces;
}

export function breakLines(
  text: string,
  width: number,
  measure: (text: string) => number,
): Run[][] {
  const lines: Run[][] = [];
  let used = 0;

  function newLine(): void {
    lines.push([]);
    used = 0;
  }

  function add({ text, marked }: Run): void {
    if (used > 0 && used + measure(text.trimEnd()) > width) newLine();
    const line = lines.at(-1)!;
    const last = line.at(-1);
    if (last?.marked === marked) last.text += text;
    else line.push({ text, marked });
    used += measure(text);
  }

  for (const paragraph of text.replaceAll("\t", "    ").split(/\r\n|[\n\r\u2028\u2029]/)) {
    newLine();
    for (const piece of piecesOf(paragraph.normalize())) {
      if (piece.marked || measure(piece.text) <= width) add(piece);
      else
        for (const { segment } of graphemes.segment(piece.text)) add({ ...piece, text: segment });
    }
  }
  return lines;
}
