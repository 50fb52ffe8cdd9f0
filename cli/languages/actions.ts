import { existsSync } from "node:fs";
import { join } from "node:path";
import { loadLanguage } from "../../formats/languages/load.ts";
import { languageCode, readPo, writePo } from "../../formats/languages/po.ts";
import type { Fault } from "../../formats/languages/shared/report.ts";
import { shippedTexts } from "../../formats/languages/shipped.ts";
import { PORTAL_TEXTS_FILE } from "../../formats/languages/shared/template.ts";
import { portalFolder } from "../paths.ts";
import { readFile } from "../read-file.ts";
import { withProvider, type ProviderOptions } from "../with-provider.ts";

const FAULTS: Record<Fault, string> = {
  unknown: "no text has these words and this msgctxt now",
  repeated: "it is in the file twice",
  fuzzy: "it is marked fuzzy",
  placeholders: "its placeholders differ from the original's",
  line_break: "it has a line break, and the original has none",
  control_character: "it has a control character",
  too_long: "it is far longer than the original",
};

function shipped(): string {
  if (!existsSync(join(portalFolder, PORTAL_TEXTS_FILE))) {
    console.error(`warning: The portal's texts are left out. Build it first: npm run portal`);
  }
  return shippedTexts(portalFolder);
}

export function exportLanguage(given: string, options: ProviderOptions): Promise<void> {
  const code = languageCode(given);
  return withProvider(options, async (client, providerId) => {
    const sql = "select app_private.language_texts($1, $2, $3) as texts";
    const { rows } = await client.query(sql, [providerId, code, shipped()]);
    process.stdout.write(writePo({ code, ...rows[0].texts }));
  });
}

export async function importLanguage(
  path: string,
  options: ProviderOptions & { encoding?: string },
): Promise<void> {
  const file = readPo(await readFile(path), path, options.encoding);
  await withProvider(options, async (client, providerId) => {
    const report = await loadLanguage(file, async (json) => {
      const sql = "select app_private.load_language($1, $2, $3) as report";
      return (await client.query(sql, [providerId, json, shipped()])).rows[0].report;
    });
    for (const { source, fault } of report.leftOut) {
      console.error(`warning: Left out ${JSON.stringify(source)}: ${FAULTS[fault]}.`);
    }
    for (const { place, message } of report.notPublished) {
      console.error(`warning: Did not publish ${place}. ${message}`);
    }
    for (const place of report.published) console.log(`Published a new version of ${place}.`);
    const { translated, total, changed } = report;
    console.log(
      `Loaded ${file.name} (${file.code}). Texts translated: ${translated} of ${total}. New or changed: ${changed}.`,
    );
  });
}
