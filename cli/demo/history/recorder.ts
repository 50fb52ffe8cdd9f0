// Watches the rows that a story writes, and remembers at which of its steps each value appeared.
import type pg from "pg";

export type Row = Record<string, unknown>;

export interface Recorded {
  table: string;
  row: Row;
  /** The step that made the row. */
  madeAt: string;
  /** For each column, the step that gave it its value. */
  setAt: Record<string, string>;
}

/** All that the story has written so far. */
export type Take = Map<string, Recorded>;

/** These hold rows of the staff's too. Any other table that has rows before the story holds settings. */
const shared = ["people", "invitations", "passwords", "events"];
const leftOut = [
  ...["notifications", "deliveries", "outbox", "timers", "attempts", "account_links", "sessions"],
  // Worked out from the other rows.
  ...["cases", "person_keys"],
];

export const BEFORE = "before";

async function storyTables(client: pg.ClientBase): Promise<string[]> {
  const { rows } = await client.query(
    `select format('select %L as name where %L or not exists (select from %1$s)', c.oid::regclass, c.relname = any ($1))
     from pg_class c join pg_attribute a on a.attrelid = c.oid and a.attname = 'provider_id'
     where c.relkind = 'r' and c.relnamespace::regnamespace::text in ('app_public', 'app_hidden', 'app_private')
       and c.relname <> all ($2)`,
    [shared, leftOut],
  );
  const tables = await client.query(rows.map(({ format }) => format).join(" union all "));
  return tables.rows.map(({ name }) => name);
}

function stamp(table: string, row: Row, step: string, before?: Recorded): Recorded {
  const changed = Object.keys(row).filter(
    (column) => JSON.stringify(row[column]) !== JSON.stringify(before?.row[column]),
  );
  // now() stands still in a transaction, so this column does not show that it was set again.
  if (changed.length > 0 && "updated_at" in row) changed.push("updated_at");
  const setAt = { ...before?.setAt, ...Object.fromEntries(changed.map((name) => [name, step])) };
  return { table, row, madeAt: before?.madeAt ?? step, setAt };
}

/** Returns a function that takes the rows as they are after a step, given those before it. */
export async function makeRecorder(
  client: pg.ClientBase,
): Promise<(step: string, before: Take) => Promise<Take>> {
  const text = (await storyTables(client))
    .map(
      (name) =>
        `select '${name}' as name, xmin::text || ctid as version, to_jsonb(t) as row from ${name} t`,
    )
    .join(" union all ");
  const read = new Map<string, Row>();
  return async (step, before) => {
    await client.query("set constraints all immediate; set constraints all deferred");
    const { rows } = await client.query({
      name: "demo_history",
      text: `select name, version, case when not $1::jsonb ? (name || version) then row end as row from (${text}) r`,
      values: [Object.fromEntries([...read.keys()].map((key) => [key, 0]))],
    });
    const take: Take = new Map();
    for (const { name, version, row: fresh } of rows) {
      const row: Row = fresh ?? read.get(name + version);
      read.set(name + version, row);
      const key = `${name} ${String(row.id ?? JSON.stringify(row))}`;
      const known = before.get(key);
      take.set(key, known?.row === row ? known : stamp(name, row, step, known));
    }
    return take;
  };
}
