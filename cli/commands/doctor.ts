import type { Context } from "../context.ts";
import { checkDatabase } from "../doctor/database.ts";
import { makeReport } from "../doctor/report.ts";
import { checkMail, checkSettings } from "../doctor/settings.ts";
import { UserError } from "../../formats/errors.ts";

export async function run(context: Context): Promise<void> {
  const report = makeReport();
  checkSettings(context.settings, report);
  await checkDatabase(context, report);
  await checkMail(context.settings, report);
  if (report.failed.length > 0) throw new UserError(`Failed: ${report.failed.join(", ")}.`);
}
