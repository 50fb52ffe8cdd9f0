import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { UserError } from "../errors.ts";

// UTF-32LE comes before UTF-16LE, whose mark it starts with.
const byteOrderMarks = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  return byteOrderMarks.find(([mark]) => start.startsWith(mark))?.[1];
}

/** UTF-16 without a mark shows in its ASCII characters, each of which has one zero byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 512);
  const zeros = (side: number): number => sample.filter((b, i) => !b && i % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) <= sample.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** The line, counted from 1, of a place in a text. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

/**
 * The text of a user's file, without its byte-order mark. Unicode encodings are detected. A code
 * page cannot be told from its bytes, so `encoding` must name it.
 */
export function decodeText(content: Uint8Array, fileName: string, encoding?: string): string {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new UserError(`Unknown encoding "${encoding}". Use a name such as windows-1252.`);
  }
  const bytes = Buffer.from(content);
  const used = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes) ?? "utf-8";
  const text = iconv.decode(bytes, used).replace(/^\uFEFF+/, "");
  if (text.includes("\0")) {
    const line = lineAt(text, text.indexOf("\0"));
    throw new UserError(`${fileName}, line ${line}: holds a NUL character, so it is not text.`);
  }

  // In sound Unicode, U+FFFD is the author's own and not the decoder's sign of a bad byte.
  const isSound = /^utf-?8$/i.test(used) ? isUtf8(bytes) : /^utf/i.test(used);
  const damage = text.search(isSound ? /\p{Surrogate}/u : /\uFFFD/);
  if (damage < 0) return text;
  throw new UserError(
    `${fileName}, line ${lineAt(text, damage)}: is not valid ${used}. ` +
      "Save the file as UTF-8, or name its encoding, such as --encoding windows-1252.",
  );
}
