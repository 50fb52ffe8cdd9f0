import { as, column, functions, useWorld } from "./catalog.ts";
import { INVOKER, personas, staff } from "./personas.ts";

const { after, outcome } = useWorld();

const TRACES_OF_READING = ["sessions", "events", "file_openings"];
const WRITES = `select relname || ' ' || (n_tup_ins + n_tup_upd + n_tup_del) from pg_stat_xact_user_tables`;

const calls = Object.entries<any>(functions)
  .filter(([name, expectation]) => name.startsWith("app_public.") && expectation !== INVOKER)
  .map(([name, [who, args, setup = ""]]) => {
    return { name, args, setup, persona: staff.find((each) => who.includes(each)) };
  })
  .filter(({ persona }) => persona);

/** The outcome of a call with a read-only token, and the tables that it wrote to. */
function callAsReader({ name, args, setup, persona }, more = "") {
  const change = `${setup};
    select test.become('${personas[persona]}');
    select test.keep_token('reader', app_public.create_api_token('Reader', 'read_only'));
    select test.become_owner(); ${more}`;
  return after(change, async (client) => {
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
  // A mutation may succeed if it has nothing to do.
  expect(isQuery ? ["OK"] : ["OK", "FORBIDDEN"]).toContain(code);
});

test("a table that loses its guard is noticed", async () => {
  const call = calls.find(({ name }) => name === "app_public.update_person")!;
  const { written } = await callAsReader(call, "drop trigger read_only_token on app_public.people");
  expect(written).toContain("people");
});
