import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { useCast } from "../support/cast.ts";

const files = (pattern) =>
  globSync(pattern, { cwd: import.meta.dirname })
    .sort()
    .map((file) => join(import.meta.dirname, file));

const domains = await Promise.all(files("expectations/*.ts").map((file) => import(file)));
export const relations = Object.assign({}, ...domains.map((domain) => domain.relations));
export const functions = Object.assign({}, ...domains.map((domain) => domain.functions));
export const routes = Object.assign({}, ...domains.map((domain) => domain.routes));

export const appSchemas = "('app_public', 'app_hidden', 'app_private', 'reporting')";

export function useWorld() {
  const cast = useCast(
    files("world/*.sql")
      .map((file) => `${readFileSync(file, "utf8")};\nselect test.become_owner();`)
      .join("\n"),
  );

  /** Runs `work` on an owner's connection after `change`, and rolls both back. */
  async function after(change, work) {
    const client = await cast.database.owner.connect();
    try {
      await client.query(`begin; ${change}`);
      return await work(client);
    } finally {
      await client.query("rollback");
      client.release();
    }
  }
  return { ...cast, after };
}

/** The first column of a query. */
export const column = async (client, text, values = []) =>
  (await client.query({ text, values, rowMode: "array" })).rows.map(([cell]) => cell);

/** Runs `work` as the person, inside a transaction, and undoes it. Gives its result or its error. */
export async function as(client, handle, work) {
  await client.query("savepoint persona");
  await client.query("select test.become($1)", [handle]);
  const result = await work().catch((error) => ({ error }));
  await client.query("rollback to persona");
  return result;
}

/** All that a person can select, as text by relation. `more` adds queries, such as of computed fields. */
export async function sweep(client, handle, more = []) {
  const { rows } = await client.query(
    `select c.oid::regclass::text as name, format('select %s from %s', string_agg(quote_ident(a.attname), ', '), c.oid::regclass) as query
     from pg_class c join pg_attribute a on a.attrelid = c.oid and a.attnum > 0
     where c.relkind in ('r', 'v') and c.relnamespace::regnamespace::text in ${appSchemas}
       and has_column_privilege('hosthome_api', c.oid, a.attnum, 'select')
     group by c.oid`,
  );
  const texts = await as(client, handle, async () => {
    const found = {};
    for (const { name, query } of [...rows, ...more.map((query) => ({ name: query, query }))]) {
      found[name] = (await column(client, `select r::text from (${query}) r`)).join("\n");
    }
    return found;
  });
  if (texts.error) throw texts.error;
  return texts;
}
