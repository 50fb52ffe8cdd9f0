// A form's own texts, which are Markdown if the form says so. Answers never come this way.
import { parseText, parseTitle, wordsOf } from "../../formats/markdown/parse.ts";
import type { Inline, Passage } from "../../formats/markdown/parse.ts";
import type { Span } from "./clusters.ts";
import { widthOf } from "./lines.ts";
import type { Line, Sheet, Style } from "./sheet.ts";

const RTL = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;

/** An English question runs from the left even if it starts by quoting an Arabic name. */
function isMostlyLtr(text: string): boolean {
  const isLtr = (text.match(/\p{L}/gu) ?? []).map((letter) => !RTL.test(letter));
  return isLtr.at(-1) === true && 2 * isLtr.filter(Boolean).length > isLtr.length;
}

function spansOf(each: Inline, style: Style): Span[] {
  if (!("href" in each)) {
    return [{ text: each.text, weight: each.strong ? "bold" : style.font, slanted: each.emphasis }];
  }
  const { href, parts } = each;
  const spans = parts.flatMap((part) => spansOf(part, style)).map((span) => ({ ...span, href }));
  const address = href.replace(/^(mailto|tel):/i, "");
  // Paper cannot be clicked, and a record should show where its links led.
  return wordsOf(parts) === address
    ? spans
    : [...spans, { text: ` (${address})`, weight: "regular" }];
}

function inlineLines(sheet: Sheet, content: Inline[], style: Style, width: number): Line[] {
  const words = wordsOf(content);
  if (!words) return [];
  const spans = content.flatMap((each) => spansOf(each, style));
  if (isMostlyLtr(words)) spans.unshift({ text: "\u200e", weight: style.font });
  return sheet.spanLines(spans, style, width);
}

function passageLines(sheet: Sheet, passage: Passage, style: Style, width: number): Line[] {
  if (passage.type === "paragraph") return inlineLines(sheet, passage.content, style, width);
  const { start, items } = passage;
  const markers = items.map(
    (_, index) => sheet.lines(start === undefined ? "•" : `${start + index}.`, style, Infinity)[0],
  );
  const indent = widthOf(markers.at(-1)!.runs) + style.size * 0.7;
  return items.flatMap((item, index) => {
    const [first, ...rest] = item
      .flatMap((child) => passageLines(sheet, child, style, width - indent))
      .map((line) => ({ ...line, runs: line.runs.map((run) => ({ ...run, x: run.x + indent })) }));
    return [{ ...markers[index], runs: [...markers[index].runs, ...(first?.runs ?? [])] }, ...rest];
  });
}

export function titleLines(
  sheet: Sheet,
  text: string | undefined,
  style: Style,
  width: number,
): Line[] {
  if (!text) return [];
  return inlineLines(sheet, sheet.isMarkdown ? parseTitle(text) : [{ text }], style, width);
}

export function proseLines(
  sheet: Sheet,
  text: string | undefined,
  style: Style,
  width: number,
): Line[] {
  if (!text) return [];
  if (!sheet.isMarkdown) return inlineLines(sheet, [{ text }], style, width);
  const gap = { runs: [], style, height: style.size / 2 };
  return parseText(text)
    .flatMap((passage) => [gap, ...passageLines(sheet, passage, style, width)])
    .slice(1);
}
