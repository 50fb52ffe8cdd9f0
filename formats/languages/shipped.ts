// The texts that come with Hosthome and are not in the database: the errors' and the portal's.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readPo } from "./po.ts";
import { PORTAL_TEXTS_FILE, type ShippedText, type Words } from "./shared/template.ts";

/** The compiled package has this file one folder deeper than a checkout does. */
function findUp(folder: string, path: string): string {
  const isLast = existsSync(join(folder, path)) || folder === dirname(folder);
  return isLast ? join(folder, path) : findUp(dirname(folder), path);
}

let spanish: Words | undefined;

export function spanishErrors(): Words {
  if (!spanish) {
    const file = findUp(import.meta.dirname, "locales/errors.es.po");
    const { entries } = readPo(readFileSync(file), file);
    spanish = new Map(entries.map(({ source, translation }) => [source, translation!]));
  }
  return spanish;
}

/** As JSON for the database. Without a built portal there are no texts of the portal. */
export function shippedTexts(portalFolder?: string): string {
  const file = portalFolder && join(portalFolder, PORTAL_TEXTS_FILE);
  const portal: ShippedText[] =
    file && existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : [];
  return JSON.stringify([
    ...portal.map((text) => ({ area: "portal", ...text })),
    ...[...spanishErrors()].map(([en, es]) => ({ area: "error", en, es })),
  ]);
}
