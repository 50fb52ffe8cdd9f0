import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../cli/paths.ts";
import { as, column, functions, useWorld } from "./catalog.ts";
import { INVOKER, personas, staff } from "./personas.ts";

const { after, outcome } = useWorld();

const TRACES_OF_READING = ["sessions", "events", "file_openings"];
const WRITES = `select relname || ' ' || (n_tup_ins + n_tup_upd + n_tup_del) from pg_stat_xact_user_tables`;
const REFUSAL = "This API token is read-only.";

const withReader = (handle) => `
  select test.become('${handle}');
  select test.keep_token('reader', app_public.create_api_token('Reader', 'read_only'));
  select test.become_owner()`;

/** The mutations that a read-only token gets any way into. Null arguments show that it is refused before all else. */
async function unguarded(client) {
  const { rows } = await client.query(`
    select p.proname as name, array(select 'null::' || t::regtype from unnest(p.proargtypes) t) as args
    from pg_proc p where p.pronamespace = 'app_public'::regnamespace and p.provolatile = 'v' order by 1`);
  const found = [];
  for (const { name, args } of rows) {
    const call = () => client.query(`select app_public.${name}(${args})`);
    const { error } = await as(client, "reader", call);
    if (error?.message !== REFUSAL) found.push(name);
  }
  return found;
}

test("every mutation refuses a read-only token, and only the start of a download does not", async () => {
  expect(await after(withReader("ada"), unguarded)).toEqual(["open_file"]);
});

describe("a mutation added later, which neither checks nor writes", () => {
  const added = `${withReader("ada")};
    create function app_public.in_sql() returns integer language sql as 'select 1';
    create function app_public.in_plpgsql(x integer) returns integer language plpgsql as $$
      -- A comment first.
      #variable_conflict use_variable
      declare v integer := 1 / coalesce(x, 0); begin return v; end $$;
    grant execute on function app_public.in_sql, app_public.in_plpgsql to hosthome_api`;
  const guarded = `${added}; ${readFileSync(join(packageRoot, "sql/base/accounts/tokens/rebuild.sql"), "utf8")}`;

  test("is noticed without the guard", async () => {
    expect(await after(added, unguarded)).toEqual(["in_plpgsql", "in_sql", "open_file"]);
  });

  test("gets the guard as sql/ is applied, and still works for others", () =>
    after(guarded, async (client) => {
      expect(await unguarded(client)).toEqual(["open_file"]);
      const sum = () => column(client, "select app_public.in_sql() + app_public.in_plpgsql(1)");
      expect(await as(client, "ada", sum)).toEqual([2]);
    }));
});

const calls = Object.entries<any>(functions)
  .filter(([, expectation]) => expectation !== INVOKER)
  .map(([name, [who, args, setup = ""]]) => {
    return { name, args, setup, persona: staff.find((each) => who.includes(each)) };
  })
  .filter(({ persona }) => persona);

/** The outcome of a call with a read-only token, and the tables that it wrote to. */
function callAsReader({ name, args, setup, persona }, more = "") {
  return after(`${setup}; ${withReader(personas[persona])}; ${more}`, async (client) => {
    const volatility = "select provolatile from pg_proc where oid = $1::regproc";
    const isQuery = (await column(client, volatility, [name]))[0] !== "v";
    const before = await column(client, WRITES);
    const { error } = await as(client, "reader", () => client.query(`select ${name}(${args})`));
    const written = (await column(client, WRITES))
      .filter((count) => !before.includes(count))
      .map((count) => count.split(" ")[0])
      .filter((table) => !TRACES_OF_READING.includes(table));
    const code = await outcome(error ? Promise.reject(error) : Promise.resolve());
    return { isQuery, code, written };
  });
}

test.each(calls)("with a read-only token, $name only reads", async (call) => {
  const { isQuery, code, written } = await callAsReader(call);
  expect(written).toEqual([]);
  if (isQuery || call.name === "app_public.open_file") expect(code).toBe("OK");
  else if (call.name.startsWith("app_public.")) expect(code).toBe("FORBIDDEN");
});

test("the tables stop a write that gets past the functions, and one that loses its guard is noticed", async () => {
  const call = { name: "app_hidden.rename_all", args: "", setup: "", persona: "admin" };
  const added = `
    create function app_hidden.rename_all() returns void language sql security definer
    as $$ update app_public.people set name = 'New' $$;
    grant execute on function app_hidden.rename_all to hosthome_api`;
  expect(await callAsReader(call, added)).toMatchObject({ code: "FORBIDDEN", written: [] });
  const broken = `${added}; drop trigger read_only_token on app_public.people`;
  expect((await callAsReader(call, broken)).written).toContain("people");
});
