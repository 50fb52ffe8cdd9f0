import { parse } from "node:path";
import { UserError } from "../errors.ts";
import { readAs, readDocument, type Document } from "../files/document.ts";
import { readWorkbook } from "../spreadsheets/read.ts";
import { isWorkbook } from "../spreadsheets/sheets.ts";
import type { Definition } from "./definition.ts";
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
        `"fields" (Typeform), or "fieldGroups" or "field_groups" (HomeUniteUs), ` +
        `or an XLSForm workbook.`,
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
  return convertDocument(readDocument(bytes, fileName, encoding), fileName, code);
}

function convertDocument(document: Document, fileName: string, code?: string): Converted {
  const { has } = document;
  if (has("sections")) {
    const definition = { ...(document.value as Definition), ...(code !== undefined && { code }) };
    return { definition, warnings: [], native: document };
  }
  if (!["fields", "fieldGroups", "field_groups"].some(has)) {
    throw new NotAForm(document);
  }

  const converted = has("fields")
    ? convertTypeform(readAs(document, typeform))
    : convertHomeUniteUs(readAs(document, homeUniteUs));
  return named(converted, fileName, code);
}
