// Cuts a paragraph into what a reader sees as characters, and gives each its font and direction.
import bidiFactory from "bidi-js";
import { type Face, faceFor, hanFamily, mainFace, type Weight } from "./fonts.ts";

/** Text in one manner. */
export interface Span {
  text: string;
  weight: Weight;
  slanted?: boolean;
  href?: string;
}

export interface Cluster {
  text: string;
  span: Span;
  face: Face;
  /** It is the number of a character that cannot be drawn. */
  marked: boolean;
  /** From Unicode's bidirectional algorithm: odd runs from right to left. */
  level: number;
  /** A line may start with it. */
  startsWord: boolean;
}

// The package's types describe an ES module, but Node loads its CommonJS build.
const bidi = (bidiFactory as unknown as typeof bidiFactory.default)();
const graphemes = new Intl.Segmenter();
const words = new Intl.Segmenter(undefined, { granularity: "word" });

/** Hints of direction and of where to break. They are obeyed, and not drawn. */
const HINT = /^[\u00ad\u061c\u200b-\u200f\u2060\ufeff]+$/;
/** Any other invisible character could make a text look other than it is. */
const HIDDEN = /^\p{Cf}/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}、。，]/u;

const numberOf = (character: string): string =>
  `[U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`;

/** The offsets at which a line may start: after spaces, and between the words of scripts without them. */
function wordStarts(text: string): Set<number> {
  const starts = new Set([...text.matchAll(/[ \u1361\u200b\u3000](?! )/g)].map((m) => m.index + 1));
  if (!UNSPACED.test(text)) return starts;
  for (const { index, isWordLike } of words.segment(text)) {
    const before = text[index - 1] ?? "";
    const isOpened = /[\p{Ps}\p{Pi}]/u.test(before);
    if (isWordLike && !isOpened && UNSPACED.test(before + text[index])) starts.add(index);
  }
  return starts;
}

/** One UTF-16 unit of the same direction, since bidi-js reads no wider character. */
function standIn({ text, marked }: Cluster): string {
  if (marked) return "a";
  if (text.codePointAt(0)! <= 0xffff) return text[0];
  return /^\p{L}/u.test(text) ? "a" : "!";
}

export function clustersOf(spans: Span[], language: string): { all: Cluster[]; level: number } {
  const whole = spans.map((span) => span.text).join("");
  const han = hanFamily(whole, language);
  const starts = wordStarts(whole);
  const all: Cluster[] = [];
  let offset = 0;

  function add(text: string, span: Span): void {
    const main = mainFace(span.weight);
    const face = HINT.test(text) ? main : !HIDDEN.test(text) && faceFor(text, span.weight, han);
    if (!face && [...text].length > 1) return [...text].forEach((part) => add(part, span));
    const startsWord = !face || starts.has(offset);
    const drawn = face ? { text, face } : { text: numberOf(text), face: main };
    all.push({ ...drawn, span, marked: !face, level: 0, startsWord });
    offset += text.length;
  }
  for (const span of spans)
    for (const { segment } of graphemes.segment(span.text)) add(segment, span);

  const { levels, paragraphs } = bidi.getEmbeddingLevels(all.map(standIn).join(""));
  all.forEach((cluster, index) => {
    const before = all[index - 1];
    cluster.level = levels[index];
    if (HINT.test(cluster.text)) cluster.text = "";
    if (cluster.level % 2 === 0) return;
    cluster.text = bidi.getMirroredCharacter(cluster.text) ?? cluster.text;
    // Words that share a font with their spaces are copied as one phrase.
    if (cluster.text === " " && before?.face.isRtl) cluster.face = before.face;
  });
  return { all, level: paragraphs[0]?.level ?? 0 };
}
