import { createHash } from "node:crypto";
import { globSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type pg from "pg";
import { packageRoot } from "../paths.ts";
import { inTransaction } from "./connect.ts";
import { dropSqlObjects } from "./drop-sql-objects.ts";
import { appliedHashes } from "./history.ts";
import { runScript } from "./script.ts";

/** Files with these names run after all others, in this order. */
const lateFiles = ["views.sql", "triggers.sql", "policies.sql", "comments.sql", "rebuild.sql"];

function readSqlFiles(root: string): { file: string; text: string }[] {
  const phase = (file: string): number => lateFiles.indexOf(basename(file));
  return globSync("sql/**/*.sql", { cwd: root })
    .sort()
    .sort((a, b) => phase(a) - phase(b))
    .map((file) => ({ file, text: readFileSync(join(root, file), "utf8") }));
}

/** Covers the migrations too, so a crash between a migration and sql/ is made good next time. */
async function fingerprint(client: pg.ClientBase, files: object): Promise<string> {
  const content = JSON.stringify([await appliedHashes(client), files]);
  return `sql/ applied at sha256:${createHash("sha256").update(content).digest("hex")}`;
}

async function storedFingerprint(client: pg.ClientBase): Promise<string | null> {
  const { rows } = await client.query(
    "select obj_description(to_regnamespace('graphile_migrate'), 'pg_namespace') as comment",
  );
  return rows[0].comment;
}

/** For sql/base/accounts/passwords/common_passwords.sql. Loaded only here, so an ordinary start does not pay for it. */
async function offerCommonPasswords(client: pg.ClientBase): Promise<void> {
  const { dictionary } = await import("@zxcvbn-ts/language-common");
  await client.query("select from set_config('hosthome.common_passwords', $1, true)", [
    dictionary["passwords-common"].join("\n"),
  ]);
}

export async function isSqlCurrent(client: pg.ClientBase): Promise<boolean> {
  const wanted = await fingerprint(client, readSqlFiles(packageRoot));
  return wanted === (await storedFingerprint(client));
}

/** Clears the way for a migration. The API can do nothing until sql/ is applied again. */
export async function removeSql(client: pg.ClientBase): Promise<void> {
  await inTransaction(client, async () => {
    await client.query("select pg_advisory_xact_lock(hashtext('hosthome.sql'))");
    if (!(await storedFingerprint(client))) return;
    await client.query(dropSqlObjects);
    await client.query("comment on schema graphile_migrate is null");
  });
}

/** Makes the database hold exactly what sql/ says, or changes nothing. False if it already did. */
export async function applySql(
  client: pg.ClientBase,
  { root = packageRoot, force = false }: { root?: string; force?: boolean } = {},
): Promise<boolean> {
  const files = readSqlFiles(root);
  return inTransaction(client, async () => {
    await client.query("select pg_advisory_xact_lock(hashtext('hosthome.sql'))");
    const wanted = await fingerprint(client, files);
    if (!force && wanted === (await storedFingerprint(client))) return false;

    await client.query(dropSqlObjects);
    // So that a function may call one whose file comes later.
    await client.query("set local check_function_bodies = off");
    await offerCommonPasswords(client);
    for (const { file, text } of files) await runScript(client, file, text);
    await client.query(`comment on schema graphile_migrate is ${client.escapeLiteral(wanted)}`);
    return true;
  });
}
