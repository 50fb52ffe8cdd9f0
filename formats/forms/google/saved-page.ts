import { createScanner } from "jsonc-parser";
import { UserError } from "../../errors.ts";
import { decodeText } from "../../files/decode.ts";
import { readDocument, type Document } from "../../files/document.ts";

/** The end of the JSON list that starts at an offset, or of the text if the list is not closed. */
function endOfList(text: string, start: number): number {
  const scanner = createScanner(text, true);
  scanner.setPosition(start);
  let depth = 0;
  do {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === "[") depth++;
    if (first === "]") depth--;
  } while (depth > 0 && scanner.getPosition() < text.length);
  return scanner.getPosition();
}

/**
 * The data in a saved Google Forms page, or in its one line of script. Undefined for a file that is
 * neither. The list is cut out and parsed as JSON, so nothing in the page is run.
 */
export function readSavedPage(
  bytes: Uint8Array,
  fileName: string,
  encoding?: string,
): Document | undefined {
  const text = decodeText(bytes, fileName, encoding);
  const isPage = /^\s*(<[!?a-z]|From: <Saved by|(var\s+)?FB_PUBLIC_LOAD_DATA_\s*=)/i.test(text);
  if (!isPage) return undefined;
  const found = /(?:^\s*|\bvar\s+)FB_PUBLIC_LOAD_DATA_\s*=\s*(?=\[)/.exec(text);
  if (!found) {
    throw new UserError(
      `${fileName} is a web page or XML with no Google form in it. Open the link that people ` +
        `answer the form at, while it accepts responses, and save that page as "HTML only".`,
    );
  }
  const start = found.index + found[0].length;
  // The line breaks are kept, so that a fault is reported at its line in the page.
  const lines = text.slice(0, start).replace(/[^\r\n]+/g, " ");
  return readDocument(Buffer.from(lines + text.slice(start, endOfList(text, start))), fileName);
}
