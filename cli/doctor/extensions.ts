import type pg from "pg";
import { findHandMade, listHandMade } from "../database/hand-made.ts";
import type { Extension } from "../extensions/folder.ts";
import { compareWithInstalled, describeUnlisted, howToSettle } from "../extensions/installed.ts";
import type { Report } from "./report.ts";

export async function checkExtensions(
  client: pg.ClientBase,
  listed: Extension[],
  report: Report,
): Promise<string | void> {
  const warn = (text: string): void => report.warn("extensions", text);
  await client.query("set jit = off");
  const handMade = await findHandMade(client);
  if (handMade.length > 0) {
    warn(`The next upgrade drops these, unless an extension has them: ${listHandMade(handMade)}.`);
  }
  const { rows } = await client.query("select app_private.extension_risks() as risk order by 1");
  for (const { risk } of rows) warn(risk);
  for (const { name } of await compareWithInstalled(client, listed)) {
    warn(`${describeUnlisted(name)} ${howToSettle(name)}`);
  }
  if (listed.length === 0) return;
  await (await import("../extensions/code.ts")).checkCode(listed);
  return `Migrated: ${listed.map(({ name }) => name).join(", ")}.`;
}
