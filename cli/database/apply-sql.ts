import { createHash } from "node:crypto";
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type pg from "pg";
import { errorCode, errorMessage } from "../../formats/errors.ts";
import { applySqlOf, blame, ExtensionFault, fault, runMigrationsOf } from "../extensions/apply.ts";
import { digestOf, type Content, type Extension } from "../extensions/folder.ts";
import { extensionsToApply, readInstalled, saveInstalled } from "../extensions/installed.ts";
import { packageRoot } from "../paths.ts";
import { inTransaction, rehearse } from "./connect.ts";
import { announceDropped, findHandMade, startLedger } from "./hand-made.ts";
import { appliedHashes } from "./history.ts";
import { addToLedger, dropObjects, ensureBookkeeping, HOSTHOME } from "./objects.ts";
import { listObjects, readLedger } from "./objects.ts";
import { inApplyingOrder, runScripts, type SqlFile } from "./script.ts";

export interface ApplyOptions {
  /** The folder that holds migrations/ and sql/. */
  root?: string;
  force?: boolean;
  /** An installed extension that is not among these is applied from the database's copy. */
  extensions?: Extension[];
  /** The name of an extension to remove. */
  without?: string;
  warn?: (message: string) => void;
}

export const printWarning = (message: string): void =>
  console.error(`hosthome: warning: ${message}`);

function readSqlFiles(root: string): SqlFile[] {
  return inApplyingOrder(globSync("sql/**/*.sql", { cwd: root })).map((file) => ({
    file,
    text: readFileSync(join(root, file), "utf8"),
  }));
}

/** Covers the migrations too, so a crash between a migration and sql/ is made good next time. */
async function fingerprint(client: pg.ClientBase, files: object): Promise<string> {
  const content = JSON.stringify([await appliedHashes(client), files]);
  return `sql/ applied at sha256:${createHash("sha256").update(content).digest("hex")}`;
}

export async function storedFingerprint(client: pg.ClientBase): Promise<string | null> {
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

/** Begins every transaction that changes what sql/ made. */
export async function lockSql(client: pg.ClientBase, root = packageRoot): Promise<void> {
  await client.query("select pg_advisory_xact_lock(hashtext('hosthome.sql'))");
  // Compiling the catalog's queries would take far longer than running them.
  await client.query("set local jit = off");
  await ensureBookkeeping(client);
  await startLedger(client, () => JSON.stringify(readSqlFiles(root)));
}

/** Clears the way for a migration. The API can do nothing until sql/ is applied again. */
export async function removeSql(client: pg.ClientBase, warn = printWarning): Promise<void> {
  await inTransaction(client, async () => {
    await lockSql(client);
    if (!(await storedFingerprint(client))) return;
    const handMade = await findHandMade(client);
    await dropObjects(client);
    await client.query("comment on schema graphile_migrate is null");
    await announceDropped(client, handMade, warn);
  });
}

async function replaceObjects(
  client: pg.ClientBase,
  files: SqlFile[],
  extensions: Content[],
): Promise<void> {
  await dropObjects(client);
  // So that a function may call one whose file comes later.
  await client.query("set local check_function_bodies = off");
  const installed = await readInstalled(client);
  for (const extension of extensions) await runMigrationsOf(client, extension, installed);
  await saveInstalled(client, extensions);

  await offerCommonPasswords(client);
  await runScripts(client, files);
  const makers = extensions.length > 0 ? await applySqlOf(client, extensions) : new Map();
  const made = (await listObjects(client)).filter((each) => each.isOurs || makers.has(each.name));
  await addToLedger(client, made, ({ name }) => makers.get(name) ?? HOSTHOME);
}

/** Every upgrade applies an extension again, and that must not be the day on which it first fails. */
async function checkRepeatable(client: pg.ClientBase, files: SqlFile[], extensions: Content[]) {
  await rehearse(client, () => replaceObjects(client, files, extensions)).catch((error) => {
    const reason = "sql/ must be able to run again, so tables and rows belong in migrations/.";
    if (error instanceof ExtensionFault) throw fault(errorMessage(error), reason);
    throw errorCode(error) === "2BP01" ? fault(blame(extensions, error), error) : error;
  });
}

async function isAnythingMissing(client: pg.ClientBase): Promise<boolean> {
  const present = new Set((await listObjects(client)).map(({ name }) => name));
  return (await readLedger(client)).keys().some((name) => !present.has(name));
}

/** The work of `applySql`, for a transaction that has called `lockSql`. */
export async function applySqlWithin(
  client: pg.ClientBase,
  {
    root = packageRoot,
    force,
    extensions: listed = [],
    without,
    warn = printWarning,
  }: ApplyOptions,
): Promise<boolean> {
  const files = readSqlFiles(root);
  const wanted = await fingerprint(client, files);
  const installed = await readInstalled(client);
  const extensions = extensionsToApply(installed, listed).filter(({ name }) => name !== without);
  const before = installed.filter(({ isActive }) => isActive);
  const haveChanged = `${before.map(digestOf)}` !== `${extensions.map(digestOf)}`;
  const isCurrent = !force && !haveChanged && wanted === (await storedFingerprint(client));
  if (isCurrent && !(await isAnythingMissing(client))) return false;

  const handMade = await findHandMade(client);
  await replaceObjects(client, files, extensions);
  if (without) await client.query(`revoke usage on schema ext_${without} from hosthome_api`);
  // Hosthome's own tests make these checks of the bundled ones, so that no start waits for them.
  if (extensions.some(({ isBundled }) => !isBundled)) {
    if (haveChanged) await checkRepeatable(client, files, extensions);
    const { checkApi } = await import("../extensions/check-api.ts");
    await checkApi(client, extensions, listed, warn);
  }
  await client.query(`comment on schema graphile_migrate is ${client.escapeLiteral(wanted)}`);
  // For a gateway in development: see gateway/watch.ts.
  await client.query("notify hosthome_live, 'schema'");
  await announceDropped(client, handMade, warn);
  return true;
}

/**
 * Makes the database hold exactly what sql/ and the extensions say, or changes nothing. False if it
 * already did.
 */
export function applySql(client: pg.ClientBase, options: ApplyOptions = {}): Promise<boolean> {
  return inTransaction(client, async () => {
    await lockSql(client, options.root);
    return applySqlWithin(client, options);
  });
}
