// A language as a gettext PO file. An entry's context is its area, and its id is the English.
import { po, type GetTextTranslations } from "gettext-parser";
import { errorMessage, UserError } from "../errors.ts";
import { decodeText } from "../files/decode.ts";

export interface Entry {
  area: string;
  source: string;
  translation?: string | null;
  places?: string[];
  /** Marked `fuzzy`: a tool's guess, which nobody has confirmed. */
  isFuzzy?: boolean;
}

export interface LanguageFile {
  code: string;
  name?: string;
  rightToLeft?: boolean;
  entries: Entry[];
}

type LocaleWithDirection = Intl.Locale & { getTextInfo(): { direction: string } };

/** `pt_br`, as gettext or a person may write it, is `pt-BR`. */
export function languageCode(given: string): string {
  try {
    return new Intl.Locale(given.trim().replaceAll("_", "-")).baseName;
  } catch {
    throw new UserError("The language must be a code such as en or es.");
  }
}

/** What the file leaves unsaid is taken from Unicode's data. */
function described({ code, name, rightToLeft, entries }: LanguageFile): Required<LanguageFile> {
  const { direction } = (new Intl.Locale(code) as LocaleWithDirection).getTextInfo();
  name ||= new Intl.DisplayNames([code, "en"], { type: "language" }).of(code) ?? code;
  return { code, name, rightToLeft: rightToLeft ?? direction === "rtl", entries };
}

export function writePo(file: LanguageFile): Buffer {
  const { code, name, rightToLeft, entries } = described(file);
  const translations: GetTextTranslations["translations"] = {};
  for (const { area, source, translation, places = [] } of entries) {
    (translations[area] ??= Object.create(null))[source] = {
      msgctxt: area,
      msgid: source,
      msgstr: [translation ?? ""],
      comments: { reference: places.slice(0, 5).join("\n") },
    };
  }
  const headers = {
    "Project-Id-Version": "Hosthome",
    Language: code.replace("-", "_"),
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=utf-8",
    "Content-Transfer-Encoding": "8bit",
    "X-Language-Name": name,
    "X-Direction": rightToLeft ? "rtl" : "ltr",
  };
  const bytes = po.compile({ charset: "utf-8", headers, translations }, { foldLength: 0 });
  return Buffer.concat([bytes.subarray(0, bytes.lastIndexOf('"') + 1), Buffer.from("\n")]);
}

function parse(content: Uint8Array, fileName: string, encoding?: string): GetTextTranslations {
  const declared = Buffer.from(content.subarray(0, 4096))
    .toString("latin1")
    .match(/^"Content-Type:.*charset=(?!utf-?8|CHARSET)([\w-]+)/im)?.[1];
  const text = decodeText(content, fileName, encoding ?? declared).replace(/\r\n?/g, "\n");
  try {
    return po.parse(text, { validation: true });
  } catch (cause) {
    throw new UserError(`${fileName} is not a sound PO file: ${errorMessage(cause)}`, { cause });
  }
}

export function readPo(content: Uint8Array, fileName: string, encoding?: string): LanguageFile {
  const { headers = {}, translations } = parse(content, fileName, encoding);
  const header = (name: string): string | undefined =>
    Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1];
  const [code, direction] = [header("language"), header("x-direction")?.toLowerCase()];
  if (!code) {
    throw new UserError(
      `${fileName} names no language. Its header needs "Language: vi\\n" or the like.`,
    );
  }
  if (direction && direction !== "ltr" && direction !== "rtl") {
    throw new UserError(`${fileName}: X-Direction must be ltr or rtl.`);
  }
  const entries = Object.values(translations)
    .flatMap((context) => Object.values(context))
    .filter(({ msgid }) => msgid)
    .map(({ msgctxt, msgid, msgstr, comments }) => ({
      area: msgctxt ?? "",
      source: msgid,
      translation: msgstr[0]?.normalize(),
      isFuzzy: /\bfuzzy\b/.test(comments?.flag ?? ""),
    }));
  return described({
    code: languageCode(code),
    name: header("x-language-name"),
    rightToLeft: direction ? direction === "rtl" : undefined,
    entries,
  });
}
