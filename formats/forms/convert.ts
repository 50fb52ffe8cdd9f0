import { parse } from "node:path";
import { UserError } from "../errors.ts";
import { readAs, readDocument, type Document } from "../files/document.ts";
import { readWorkbook } from "../spreadsheets/read.ts";
import { isWorkbook } from "../spreadsheets/sheets.ts";
import type { Definition, Form } from "./definition.ts";
import { convertGoogleForm, isGoogleForm } from "./google/form.ts";
import { readSavedPage } from "./google/saved-page.ts";
import { convertFlatForm, flatForm, isFlatForm } from "./homeuniteus-flat.ts";
import { convertHomeUniteUs, homeUniteUs } from "./homeuniteus.ts";
import { convertTypeform, typeform } from "./typeform/form.ts";

export interface ConvertOptions {
  /** Replaces the code that the file has or that its title gives. */
  code?: string;
  /** The file's code page, if it is not Unicode. */
  encoding?: string;
}

export interface Converted {
  definition: Definition;
  /** One sentence for each thing that was changed or left out. */
  warnings: string[];
  /** The file, if it was native: then a place in the definition is a place in it. */
  native?: Document;
}

/** The file is sound JSON or YAML, and may be another kind of definition. */
export class NotAForm extends UserError {
  readonly document: Document;

  constructor(document: Document) {
    super(
      `${document.place([])}: this is not a form. Expected an object with "sections" (Hosthome), ` +
        `"fields" (Typeform), "fieldGroups" or "field_groups" (HomeUniteUs), ` +
        `"info" and "items" (Google Forms), or an XLSForm workbook.`,
    );
    this.document = document;
  }
}

function codeFrom(name: string): string {
  const plain = name
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase();
  return plain
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, 100)
    .replace(/^-|-$/g, "");
}

function named(
  { form, warnings }: { form: { title?: string }; warnings: string[] },
  fileName: string,
  code?: string,
): Converted {
  const { name } = parse(fileName);
  const title = form.title ?? name;
  code ??= codeFrom(title) || codeFrom(name) || "form";
  // The round trip drops the keys that are undefined.
  return { definition: JSON.parse(JSON.stringify({ code, ...form, title })), warnings };
}

/** A native definition from a file of any format that is read. */
export async function convertFormFile(
  bytes: Uint8Array,
  fileName: string,
  options: ConvertOptions = {},
): Promise<Converted> {
  if (!isWorkbook(bytes)) return convertForm(bytes, fileName, options);
  const [workbook, { convertXlsForm }] = await Promise.all([
    readWorkbook(bytes, fileName),
    import("./xlsform/form.ts"),
  ]);
  try {
    return named(convertXlsForm(workbook), fileName, options.code);
  } catch (cause) {
    throw cause instanceof UserError
      ? new UserError(`${fileName}: ${cause.message}`, { cause })
      : cause;
  }
}

/** As `convertFormFile`, for the formats that are text. Does no I/O. */
export function convertForm(
  bytes: Uint8Array,
  fileName: string,
  { code, encoding }: ConvertOptions = {},
): Converted {
  const document =
    readSavedPage(bytes, fileName, encoding) ?? readDocument(bytes, fileName, encoding);
  return convertDocument(document, fileName, code);
}

function convertDocument(document: Document, fileName: string, code?: string): Converted {
  if (document.has("sections")) {
    const definition = { ...(document.value as Definition), ...(code !== undefined && { code }) };
    return { definition, warnings: [], native: document };
  }
  return named(convertForeign(document), fileName, code);
}

function convertForeign(document: Document): { form: Form; warnings: string[] } {
  const { has } = document;
  if (isGoogleForm(document)) return convertGoogleForm(document);
  if (isFlatForm(document)) return convertFlatForm(readAs(document, flatForm));
  if (has("fields")) return convertTypeform(readAs(document, typeform));
  if (!["fieldGroups", "field_groups"].some(has)) throw new NotAForm(document);
  return convertHomeUniteUs(readAs(document, homeUniteUs));
}
