// Finds a font for each character. A file is read when it is first needed, and then kept.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font } from "fontkit";

export type Weight = "regular" | "bold";

/** One font file at one weight. */
export interface Face {
  font: Font;
  /** Its glyphs are laid out from right to left. */
  isRtl: boolean;
}

const require = createRequire(import.meta.url);
const WEIGHTS = { regular: 400, bold: 600 };

/** Noto Sans covers Latin, Vietnamese, Cyrillic, Greek and Devanagari. */
const MAIN = {
  regular: "@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf",
  bold: "@expo-google-fonts/noto-sans/600SemiBold/NotoSans_600SemiBold.ttf",
};

// The rest are Fontsource packages, which cut a font into small files and list the characters of each.
const RTL = [
  // Noto's Arabic draws a letter and its dots apart, so that copied text has the wrong letters.
  "@fontsource/ibm-plex-sans-arabic",
  "@fontsource/noto-sans-hebrew",
];
const LTR = ["armenian", "ethiopic", "thai"].map((script) => `@fontsource/noto-sans-${script}`);
const [SC, TC, JP, KR] = ["sc", "tc", "jp", "kr"].map(
  (region) => `@fontsource-variable/noto-sans-${region}`,
);
const EMOJI = "@fontsource-variable/noto-emoji";

/** Joiners, variation selectors and the like, which choose a shape but have none. */
const IGNORABLE = /\p{Default_Ignorable_Code_Point}/gu;
const AS_EMOJI = /\p{Emoji_Presentation}|\ufe0f|\u20e3/u;

function kept<T>(store: Map<string, T>, key: string, make: () => T): T {
  if (!store.has(key)) store.set(key, make());
  return store.get(key)!;
}

const faces = new Map<string, Face>();
const slices = new Map<string, [name: string, characters: RegExp][]>();

function open(file: string, weight: Weight, isRtl = false): Face {
  return kept(faces, `${file} ${weight}`, () => {
    let font = create(readFileSync(require.resolve(file))) as Font;
    if (font.variationAxes.wght) {
      const name = font.postscriptName!.replace(/-.*/, "");
      font = font.getVariation({ wght: WEIGHTS[weight] });
      // PDFKit would take two weights of one name for the same font.
      Object.defineProperty(font, "postscriptName", { value: `${name}-${weight}` });
    }
    if (isRtl) layOutRightToLeft(font);
    return { font, isRtl };
  });
}

/** PDFKit cannot be told a direction. test/documents/scripts.test.ts holds what this assumes of it. */
function layOutRightToLeft(font: Font): void {
  const layout = font.layout.bind(font);
  font.layout = (text: string) => {
    const run = layout(text, [], undefined, undefined, "rtl");
    // Readers reverse a line letter by letter to copy it, even the letters within one glyph.
    run.glyphs = run.glyphs.map((glyph) =>
      Object.create(glyph, { codePoints: { value: glyph.codePoints.toReversed() } }),
    );
    return run;
  };
}

/** Turns a CSS `unicode-range` into a pattern for texts that are wholly within it. */
const patternOf = (ranges: string): RegExp =>
  new RegExp(`^[${ranges.replace(/(?:U\+)?([\da-f]+),?/gi, "\\u{$1}")}]+$`, "u");

function* facesOf(family: string, text: string, weight: Weight): Generator<Face> {
  const all = kept(slices, family, () =>
    Object.entries<string>(require(`${family}/unicode.json`)).map(([name, ranges]) => [
      name.replace(/[[\]]/g, ""),
      patternOf(ranges),
    ]),
  );
  const [scope, name] = family.split("/");
  // fontkit can embed from WOFF2 only if the font is variable.
  const end = scope.endsWith("variable") ? "wght-normal.woff2" : `${WEIGHTS[weight]}-normal.woff`;
  for (const [slice, characters] of all) {
    if (!characters.test(text)) continue;
    const file = `${family}/files/${name}-${slice}-${end}`;
    const face = open(file, weight, RTL.includes(family));
    if (covers(face, text)) yield face;
  }
}

const covers = ({ font }: Face, text: string): boolean =>
  [...text].every((character) => font.hasGlyphForCodePoint(character.codePointAt(0)!));

export const mainFace = (weight: Weight): Face => open(MAIN[weight], weight);

/** Chinese, Japanese and Korean share characters but draw some differently. This picks whose come first. */
export function hanFamily(text: string, language: string): string {
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text) || /^ja\b/.test(language)) return JP;
  if (/\p{sc=Hangul}/u.test(text) || /^ko\b/.test(language)) return KR;
  return /^zh-(Hant|TW|HK|MO)/i.test(language) ? TC : SC;
}

/** The face for one character with its accents, or for one emoji of several parts. */
export function faceFor(cluster: string, weight: Weight, han: string): Face | undefined {
  const visible = cluster.replace(IGNORABLE, "");
  if (AS_EMOJI.test(cluster)) {
    // Several files may have the parts, and only one the picture that they make together.
    const glyphs = ({ font }: Face) => font.layout(cluster).glyphs.length;
    const [best] = [...facesOf(EMOJI, visible, weight)].sort((a, b) => glyphs(a) - glyphs(b));
    if (best) return best;
  }
  if (covers(mainFace(weight), visible)) return mainFace(weight);
  for (const family of new Set([...RTL, ...LTR, han, SC, TC, JP, KR, EMOJI])) {
    for (const face of facesOf(family, visible, weight)) return face;
  }
}
