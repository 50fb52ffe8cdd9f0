import { migrate } from "../../cli/database/migrate.ts";
import { useCast } from "../support/cast.ts";
import { expectOneLine, useSandbox } from "../support/cli.ts";
import { testServer } from "../support/database.ts";

const sandbox = useSandbox();
const fields = [
  { ref: "story", type: "short_text", title: "Story" },
  { ref: "health", type: "short_text", title: "Health", restricted: true },
  { ref: "ssn", type: "ssn", title: "Number" },
  { ref: "veteran", type: "yes_no", title: "Veteran", reportOnly: true },
];
const answers = `'{"story": "Told", "health": "Asthma", "ssn": "123-45-6788", "veteran": true}'`;
const { database, value, connect } = useCast(`
  select test.cast(test.program_asking('${JSON.stringify(fields)}'));
  select test.submit('gia', answers => ${answers}); select test.submit('sol', answers => ${answers});`);

const hosthome = (words) =>
  sandbox.run(["reporting-login", ...words.split(" ")], {
    env: { DATABASE_URL: database.ownerUrl },
  });
async function signIn(name, more = "") {
  const { stdout } = await hosthome(
    `create --provider north --name ${testServer.prefix}_${name}${more}`,
  );
  return (await connect(stdout.trim())).on("error", () => {});
}
const read = async (client, view = "north__intake__v1") =>
  (await client.query(`select * from ${view}`)).rows;

test("a reporting login reads one provider's ordinary answers, and can do nothing else", async () => {
  const tool = await signIn("tool");
  const [row, ...others] = await read(tool);
  expect([row.story, row.health, "veteran" in row, others]).toEqual(["Told", null, false, []]);
  expect(row.ssn).toMatch(/^\D+6788$/);

  await tool.query("set default_transaction_read_only = off");
  await tool.query("select set_config('hosthome.token', $1, false)", [
    await value("select test.token('sam')"),
  ]);
  await tool.query("set role hosthome_reporting");
  expect(await read(tool, "south__intake__v1")).toEqual([]);
  for (const statement of [
    "set role hosthome_api",
    "select app_public.sign_out()",
    "select answers from app_public.form_responses",
    "select answers from app_hidden.protected_answers",
    "select graphile_worker.add_job('clean_up')",
    "create table reporting.mine ()",
  ]) {
    await expect(tool.query(statement)).rejects.toMatchObject({ code: "42501" });
  }

  // It outlives a migration, without being taken for something made by hand, and sees later forms.
  const warnings = [];
  await migrate(database.ownerUrl, { force: true, warn: (text) => warnings.push(text) });
  expect(warnings).toEqual([]);
  expect(await read(tool)).toEqual([row]);
  await value("select test.add_provider('west', 'wes')");
  expect(await read(tool, "west__intake__v1")).toEqual([]);

  const name = `--name ${testServer.prefix}_tool`;
  expectOneLine(await hosthome(`create --provider south ${name}`), /has a role .* already/);
  expectOneLine(await hosthome(`revoke --provider south ${name}`), /south has no login/);
  expect(await hosthome(`revoke --provider north ${name}`)).toMatchObject({ status: 0 });
  await expect(read(tool)).rejects.toThrow(/terminat|not queryable|ECONNRESET|EPIPE/);
  expect(await value(`select to_regrole('${testServer.prefix}_tool')`)).toBeNull();
});

test("restricted answers take a flag, which the list and the access log show", async () => {
  const tool = await signIn("trusted", " --include-restricted");
  expect(await read(tool)).toMatchObject([
    { health: "Asthma", ssn: expect.stringMatching(/^\D+6788$/) },
  ]);
  expect(await read(tool, "south__intake__v1")).toEqual([]);
  expect((await hosthome("list --provider north")).stdout).toMatch(
    /_trusted: .*INCLUDING restricted/,
  );
  expect(await value("select kind from app_public.access_log() limit 1")).toBe(
    "restricted_reporting_login_created",
  );
});
