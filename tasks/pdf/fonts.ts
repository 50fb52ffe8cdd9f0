import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font } from "fontkit";

const { resolve } = createRequire(import.meta.url);
const load = (face: string): Buffer =>
  readFileSync(resolve(`@expo-google-fonts/noto-sans/${face}/NotoSans_${face}.ttf`));

/** Noto Sans covers Latin, Vietnamese, Cyrillic and Greek. */
export const fonts = { regular: load("400Regular"), bold: load("600SemiBold") };

const faces = Object.values(fonts).map((bytes) => create(bytes) as Font);

/** Some of these have a glyph, but one that shows nothing. */
const INVISIBLE = /[\p{Cc}\p{Cf}]/u;

export function canDraw(character: string): boolean {
  const codePoint = character.codePointAt(0)!;
  return !INVISIBLE.test(character) && faces.every((face) => face.hasGlyphForCodePoint(codePoint));
}
