import type { LanguageFile } from "./po.ts";
import type { LoadReport } from "./shared/report.ts";

/** Hands the confirmed entries to `store`, which calls the database, and names the others in its report. */
export async function loadLanguage(
  file: LanguageFile,
  store: (json: string) => Promise<LoadReport>,
): Promise<LoadReport> {
  const entries = file.entries.filter(({ isFuzzy }) => !isFuzzy);
  const report = await store(JSON.stringify({ ...file, entries }));
  for (const { source, translation, isFuzzy } of file.entries) {
    if (isFuzzy && translation) report.leftOut.push({ source, fault: "fuzzy" });
  }
  return report;
}
