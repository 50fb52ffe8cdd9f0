// What someone made by hand in Hosthome's schemas, where applying sql/ would drop it.
import type pg from "pg";
import { addToLedger, listObjects, readLedger, type SqlObject } from "./objects.ts";

export interface HandMade {
  name: string;
  /** It is Hosthome's function or an extension's, with another body. */
  isEdit: boolean;
  definition: string;
}

const DEFINITIONS: Record<string, string> = {
  pg_proc: `select case when prokind = 'a' then '-- An aggregate' else pg_get_functiondef(oid) end
    from pg_proc where oid = $1`,
  pg_trigger: "select pg_get_triggerdef($1::oid)",
  pg_class: `select format('create view %s%s as %s', oid::regclass,
    ' with (' || array_to_string(reloptions, ', ') || ')', rtrim(pg_get_viewdef(oid), ';')) from pg_class where oid = $1`,
  pg_policy: `select format('create policy %I on %s as %s for %s to %s%s%s', o.polname, o.polrelid::regclass, p.permissive,
      p.cmd, array_to_string(p.roles, ', '), ' using (' || p.qual || ')', ' with check (' || p.with_check || ')')
    from pg_policy o join pg_policies p
      on p.policyname = o.polname and format('%I.%I', p.schemaname, p.tablename)::regclass = o.polrelid
    where o.oid = $1`,
};

async function definitionOf(client: pg.ClientBase, object: SqlObject): Promise<string> {
  if (object.grantee) return `-- There was a ${object.name}`;
  const query = { text: DEFINITIONS[object.catalog], values: [object.oid] };
  return (await client.query({ ...query, rowMode: "array" })).rows[0][0];
}

export async function findHandMade(client: pg.ClientBase): Promise<HandMade[]> {
  const ledger = await readLedger(client);
  const found: HandMade[] = [];
  for (const object of await listObjects(client)) {
    const { name, isOurs, checksum } = object;
    const entry = ledger.get(name);
    if (entry ? entry.checksum === checksum : !isOurs) continue;
    found.push({ name, isEdit: !!entry, definition: await definitionOf(client, object) });
  }
  return found;
}

export const listHandMade = (objects: HandMade[]): string =>
  objects.map(({ name, isEdit }) => (isEdit ? `the change to ${name}` : name)).join("; ");

/** Names what is about to go for good, and keeps its definition. Call it just before committing. */
export async function announceDropped(
  client: pg.ClientBase,
  objects: HandMade[],
  warn: (message: string) => void,
): Promise<void> {
  const ledger = await readLedger(client);
  // What has meanwhile moved into an extension is not lost.
  const lost = objects.filter(({ name, isEdit }) => isEdit || !ledger.has(name));
  if (lost.length === 0) return;
  await client.query(
    "insert into graphile_migrate.hosthome_dropped (name, definition) select * from unnest($1::text[], $2::text[])",
    [lost.map(({ name }) => name), lost.map(({ definition }) => definition)],
  );
  warn(
    `Dropping what was made by hand: ${listHandMade(lost)}. To keep such things, put them in an ` +
      `extension (HOSTHOME_EXTENSIONS, docs/develop/extensions.md). "hosthome extension dropped" prints their SQL.`,
  );
}

/**
 * Release 0.1.0 kept no ledger. It applied sql/ in one transaction, which also wrote the fingerprint,
 * so what another transaction wrote was made by hand. After a restore that says nothing, and an
 * object counts as Hosthome's if `sqlText` mentions its name.
 */
export async function startLedger(client: pg.ClientBase, sqlText: () => string): Promise<void> {
  const { rows } = await client.query(
    `select xmin::text as applied_in from pg_description
     where classoid = 'pg_namespace'::regclass and objoid = to_regnamespace('graphile_migrate')
       and not exists (select from graphile_migrate.hosthome_objects)`,
  );
  if (rows.length === 0) return;
  const objects = (await listObjects(client)).filter(({ isOurs }) => isOurs);
  const isOfThatRun = ({ madeIn }: SqlObject): boolean => madeIn === rows[0].applied_in;
  const words = objects.some(isOfThatRun) ? undefined : new Set(sqlText().split(/\W+/));
  const isHosthomes = (object: SqlObject): boolean => {
    if (object.grantee) return object.grantee === "hosthome_api";
    return words?.has(/ (?:\w+\.)?(\w*)/.exec(object.name)![1]) ?? isOfThatRun(object);
  };
  await addToLedger(client, objects.filter(isHosthomes));
}
