// An extension's part in applying sql/. All of it runs inside that one transaction.
import type pg from "pg";
import { listObjects, objectsMadeBy, type SqlObject } from "../database/objects.ts";
import { isTransactionControl, locateError, splitStatements } from "../database/script.ts";
import type { SqlFile } from "../database/script.ts";
import { errorCode, errorMessage, UserError } from "../../formats/errors.ts";
import type { Content, Migration } from "./folder.ts";
import type { Installed } from "./installed.ts";

/** The fault is an extension's, and not Hosthome's. */
export class ExtensionFault extends UserError {}

export function fault(place: string, cause: unknown): ExtensionFault {
  return new ExtensionFault(`${place}: ${errorMessage(cause)}`, { cause });
}

const CREATES_SCHEMA = /^create\s+schema\s+ext_\w+\s*$/i;
const ENDS_TRANSACTION = /^(rollback(?![^]*\bto\b)|abort|prepare\s+transaction)\b/i;
const BELONGS_IN_SQL =
  "Migrations run before any sql/ folder, so what uses its functions or views belongs in sql/.";

async function runFile(
  client: pg.ClientBase,
  name: string,
  { file, text }: SqlFile,
  hint: (error: unknown) => string = () => "",
): Promise<void> {
  await client.query(`set local search_path = ext_${name}, public`);
  for (const statement of splitStatements(text)) {
    // Hosthome has done these already, or will.
    if (isTransactionControl(statement) || CREATES_SCHEMA.test(statement.text)) continue;
    if (ENDS_TRANSACTION.test(statement.text)) {
      throw fault(`${file}:${statement.line}`, "An extension cannot end the transaction.");
    }
    await client.query(statement.text).catch((cause) => {
      const { message } = locateError(cause, file, statement);
      throw new ExtensionFault(`${message} ${hint(cause)}`.trim(), { cause });
    });
  }
  await client.query("reset search_path; reset role");
}

/** Refuses a folder whose migrations do not begin with those that the database has run. */
export function pendingOf(extension: Content, installed: Installed[]): Migration[] {
  const applied = installed.find(({ name }) => name === extension.name)?.migrations ?? [];
  applied.forEach(({ name, file, hash }, i) => {
    const same = extension.migrations.find((each) => each.name === name);
    if (!same) throw fault(file, "This migration has run, and is now missing. Put it back.");
    if (same.hash !== hash) {
      throw fault(same.file, "It was edited after it ran. Restore it, and add a new migration.");
    }
    if (same !== extension.migrations[i]) {
      throw fault(extension.migrations[i].file, `Rename it to come after ${name}, which has run.`);
    }
  });
  return extension.migrations.slice(applied.length);
}

/** Postgres refuses to change a column that a view, a policy or a parsed function body uses. */
async function standsOnHosthome(client: pg.ClientBase, { catalog, oid, grantee }: SqlObject) {
  const { rowCount } = await client.query(
    `select from pg_depend d join pg_class c on d.refclassid = 'pg_class'::regclass and c.oid = d.refobjid
     where c.relnamespace::regnamespace::text in ('app_public', 'app_hidden', 'app_private') and (
       (d.classid, d.objid) = ($1::regclass, $2::oid)
       or d.classid = 'pg_rewrite'::regclass and d.objid in (select oid from pg_rewrite where ev_class = $2))`,
    [catalog, oid],
  );
  return !grantee && rowCount !== 0;
}

/** Runs while sql/ is away, so no table can come to depend on what the next upgrade must drop. */
export async function runMigrationsOf(
  client: pg.ClientBase,
  extension: Content,
  installed: Installed[],
): Promise<void> {
  await client.query(`create schema if not exists ext_${extension.name}`);
  const hint = (error: unknown): string =>
    ["42883", "42P01"].includes(errorCode(error) ?? "") ? BELONGS_IN_SQL : "";
  for (const migration of pendingOf(extension, installed)) {
    const made = await objectsMadeBy(client, () =>
      runFile(client, extension.name, migration, hint),
    );
    for (const object of made) {
      if (object.isOurs || (await standsOnHosthome(client, object))) {
        throw fault(migration.file, `The ${object.name} belongs in sql/, to survive upgrades.`);
      }
    }
  }
}

/** Bodies are checked last, so that a function may call one whose file comes later. */
async function checkBody(client: pg.ClientBase, { oid, name }: SqlObject, file: string) {
  await client
    .query(
      `select case l.lanname when 'sql' then fmgr_sql_validator(p.oid) when 'plpgsql' then plpgsql_validator(p.oid) end
       from pg_proc p join pg_language l on l.oid = p.prolang where p.oid = $1`,
      [oid],
    )
    .catch((error) => {
      throw fault(`${file}: in ${name}`, error);
    });
}

/** Applies the sql/ folders, and Hosthome's conventions to them. Gives the file of each object. */
export async function applySqlOf(
  client: pg.ClientBase,
  extensions: Content[],
): Promise<Map<string, string>> {
  const made: [SqlObject, string][] = [];
  const track = async (file: string, work: () => Promise<unknown>): Promise<void> => {
    for (const object of await objectsMadeBy(client, work)) made.push([object, file]);
  };
  for (const { name, sql } of extensions) {
    for (const each of sql) await track(each.file, () => runFile(client, name, each));
  }

  await client.query("set local check_function_bodies = on");
  const present = new Set((await listObjects(client)).map(({ oid }) => oid));
  for (const [object, file] of made) {
    const isFunction = object.catalog === "pg_proc" && !object.grantee;
    if (isFunction && present.has(object.oid)) await checkBody(client, object, file);
  }
  await client.query("set local check_function_bodies = off");

  for (const { name } of extensions) {
    await track(`ext_${name}`, () =>
      client.query("select app_private.adopt_extension($1)", [name]).catch((error) => {
        throw fault(blame(extensions, error), error);
      }),
    );
  }
  return new Map(made.map(([{ name }, file]) => [name, file]));
}

const squeezed = (text: string): string => text.toLowerCase().replaceAll("_", "");
const DEFINED = /\b(?:function|table|view|type|column)\s+(?:if not exists\s+)?(?:\w+\.)*(\w+)/gi;

/** The files that define a name which the error mentions, in SQL's spelling or GraphQL's. */
export function blame(extensions: Content[], error: unknown): string {
  const words = squeezed(errorMessage(error)).split(/\W+/);
  const files = extensions.flatMap(({ migrations, sql }) => [...migrations, ...sql]);
  const suspects = files.filter(({ text }) =>
    [...text.matchAll(DEFINED)].some(([, name]) =>
      words.some((word) => [word, `${word}s`].includes(squeezed(name))),
    ),
  );
  return (
    suspects.map(({ file }) => file).join(" or ") ||
    `The extension ${extensions.map(({ name }) => name).join(" or ")}`
  );
}
