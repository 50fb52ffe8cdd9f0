// What the library would read wrongly without a word. test/import/workbooks.test.ts has each case.

/** The value given to a formula that was never worked out, which the library would read as 0. */
export const UNSAVED = "#UNSAVED";

const FORMULA_CELL =
  /<((?:\w+:)?c)\b([^<>]*)(?<!\/)>\s*<(?:\w+:)?f\b(?:[^<>]*\/>|[^<>]*>[^<]*<\/[^<>]*>)\s*(<(?:\w+:)?v\b[^<>]*\/>|<(?:\w+:)?v\b[^<>]*>([^<]*)<\/[^<>]*>)?\s*<\/\1>/g;
const ODS_FORMULA_CELL =
  /<table:table-cell\b(?=[^<>]*table:formula=)([^<>]*?)(?:\/>|>\s*<\/table:table-cell>)/g;

/** A program that cannot calculate stores nothing, or stores 0 and asks for a calculation on opening. */
function markUnsaved(xml: string, asksToCalculate: boolean): string {
  return xml
    .replace(FORMULA_CELL, (cell, tag, attributes, stored, value) => {
      const isEmptyText = stored && /\bt=["']str/.test(attributes);
      if (value ? !(asksToCalculate && value === "0") : isEmptyText) return cell;
      return `<${tag}${attributes.replace(/\st=["']\w*["']/, "")} t="e"><v>${UNSAVED}</v></${tag}>`;
    })
    .replace(ODS_FORMULA_CELL, (cell, attributes) =>
      attributes.includes("office:value-type")
        ? cell
        : `<table:table-cell${attributes} office:value-type="string"><text:p>${UNSAVED}</text:p></table:table-cell>`,
    );
}

/** The library cuts a character reference to 16 bits, and in a formula's result to 8. */
function spellOut(xml: string): string {
  return xml.replace(/&#(x[\da-f]+|\d+);/gi, (reference, digits) => {
    const code = Number(`0${digits}`);
    if (code < 128 || code > 0x10ffff) return reference;
    return Buffer.from(String.fromCodePoint(code)).toString("latin1");
  });
}

/** The library drops one carriage return before each line feed, even one that was escaped to keep it. */
const keepReturns = (xml: string): string => xml.replace(/(?<!_x005F)_x000D_(?=\n)/g, "$&$&");

/** Where plain text is followed by formatted text, the library reads only the first. */
const joinRuns = (xml: string): string =>
  xml.replace(/(<(?:si|is)>\s*)(<t\b[^<>]*>[^<]*<\/t>)(?=\s*<r>)/g, "$1<r>$2</r>");

export function mendXml(parts: Map<string, Buffer>): void {
  const settings = parts.get("xl/workbook.xml")?.toString() ?? "";
  const asksToCalculate = /fullCalcOnLoad=["'](1|true)/.test(settings);
  for (const [name, content] of parts) {
    const isAffected = ["<f", ":f", "&#", "<r>", "_x000D_"].some((sign) => content.includes(sign));
    if (!name.endsWith(".xml") || !isAffected) continue;
    // As Latin-1, every byte comes back as it was.
    const xml = markUnsaved(content.toString("latin1"), asksToCalculate);
    parts.set(name, Buffer.from(joinRuns(keepReturns(spellOut(xml))), "latin1"));
  }
}
