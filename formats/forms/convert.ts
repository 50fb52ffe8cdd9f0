import { parse } from "node:path";
import { UserError } from "../errors.ts";
import { readAs, readDocument, type Document } from "../files/document.ts";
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

/** A native definition from a native, Typeform or HomeUniteUs file. Does no I/O. */
export function convertForm(
  bytes: Uint8Array,
  fileName: string,
  { code, encoding }: ConvertOptions = {},
): Converted {
  return convertDocument(readDocument(bytes, fileName, encoding), fileName, code);
}

export function convertDocument(document: Document, fileName: string, code?: string): Converted {
  const { has } = document;
  if (has("sections")) {
    const definition = { ...(document.value as Definition), ...(code !== undefined && { code }) };
    return { definition, warnings: [], native: document };
  }
  if (!["fields", "fieldGroups", "field_groups"].some(has)) {
    throw new UserError(
      `${document.place([])}: this is not a form. Expected an object with "sections" (Hosthome), ` +
        `"fields" (Typeform), or "fieldGroups" or "field_groups" (HomeUniteUs).`,
    );
  }

  const { form, warnings } = has("fields")
    ? convertTypeform(readAs(document, typeform))
    : convertHomeUniteUs(readAs(document, homeUniteUs));
  const { name } = parse(fileName);
  const title = form.title ?? name;
  code ??= codeFrom(title) || codeFrom(name) || "form";
  // The round trip drops the keys that are undefined.
  return { definition: JSON.parse(JSON.stringify({ code, ...form, title })), warnings };
}
