import { appSchemas, as, column, functions, useWorld } from "./catalog.ts";
import { INVOKER, personas } from "./personas.ts";

const { after, outcome } = useWorld();

const callable = (client, where = "true") =>
  column(
    client,
    `select n.nspname || '.' || p.proname from pg_proc p join pg_namespace n on n.oid = p.pronamespace
     where n.nspname in ${appSchemas} and has_function_privilege('hosthome_api', p.oid, 'execute') and ${where}`,
  );

/** The personas for whom the call works. Everyone else must be turned away as a matter of access. */
async function whoCanCall(client, name, args) {
  const allowed = [];
  for (const [persona, handle] of Object.entries(personas)) {
    const { error } = await as(client, handle, () => client.query(`select ${name}(${args})`));
    const code = await outcome(error ? Promise.reject(error) : Promise.resolve());
    if (code === "OK") allowed.push(persona);
    else if (!["UNAUTHENTICATED", "FORBIDDEN", "NOT_FOUND"].includes(code)) {
      allowed.push(`${persona} got as far as ${code}: ${error.message}`);
    } else if (persona === "foreignAdmin" && code !== "NOT_FOUND") {
      // Another provider's admin must not learn that the row exists, unless their role is refused outright.
      const blind = args.replace(/test\.\w+\([^()]*\)/, "gen_random_uuid()");
      const other = await as(client, handle, () => client.query(`select ${name}(${blind})`));
      if (other.error?.message !== error.message) allowed.push(`${persona} learns of the row`);
    }
  }
  return allowed.sort();
}

test("every callable function has an expectation, and every expectation its function", async () => {
  expect((await after("", callable)).sort()).toEqual(Object.keys(functions).sort());
});

test("a function left to row security does not run as the owner", async () => {
  const definers = await after("", (client) => callable(client, "p.prosecdef"));
  expect(definers.filter((name) => functions[name] === INVOKER)).toEqual([]);
});

test.each(Object.entries(functions).filter(([, expectation]) => expectation !== INVOKER))(
  "just the right personas can call %s",
  async (name, [who, args, setup = ""]) => {
    const change = `${setup}; select test.become_owner()`;
    expect(await after(change, (client) => whoCanCall(client, name, args))).toEqual(
      [...who].sort(),
    );
  },
);

test("a function that stops checking its caller is noticed", async () => {
  const change = `
    create or replace function app_private.require_admin() returns app_public.people
    language sql as 'select app_private.require_caller()'`;
  expect(
    await after(change, (client) => whoCanCall(client, "app_public.update_provider", "")),
  ).toContain("guest");
});
