import { once } from "node:events";
import { globSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { withClient } from "../../cli/database/connect.ts";
import { findPostmaster } from "../../cli/database/embedded/postmaster.ts";
import { faultsOf, unzip } from "../extensions/hmis/check.ts";
import { eventually, expectOneLine, graphql, useSandbox } from "../support/cli.ts";

const sandbox = useSandbox();
const postmaster = (folder = "data") => findPostmaster(join(sandbox.folder, folder));
const signInsOf = ({ output }) => output.stdout.match(/^.*@example\.org.*$/gm);

async function sql(text: string) {
  const { stdout } = await sandbox.run(["db", "url"]);
  return (await withClient(stdout.trim(), (client) => client.query(text))).rows;
}

test("the demo has people at every stage, whose printed passwords work on later starts", async () => {
  const first = await sandbox.start(["--demo"]);
  const [idle] = await sql(`select
    array(select distinct ref from app_public.tasks except select ref from app_public.tasks where waiting_on is not null) as tasks,
    array(select unnest(enum_range(null::app_public.task_status)) except select status from app_public.tasks)::text[] as statuses,
    array(select unnest(enum_range(null::app_public.enrollment_status)) except select status from app_public.enrollments)::text[] as enrollments`);
  expect(idle).toEqual({ tasks: [], statuses: [], enrollments: [] });
  const [history] =
    await sql(`with past as (select id from app_public.people where created_at < now() - interval '1 day')
    select (select count(distinct date_trunc('month', created_at)) >= 12 from app_public.people) as "spansYear",
      (select count(*) >= 20 from app_public.stay_exits) as "hasExits",
      exists (select from app_private.equity_figures where approved > 0) as "hasEquity",
      (select count(*)::int from app_public.events where created_at > now()) as future,
      (select count(*)::int from app_public.deliveries d join past on past.id in (d.person_id, d.about_id)) as mail,
      (select count(*)::int from app_public.alerts a join past on past.id = a.person_id) as alerts,
      (select count(*)::int from pg_trigger where tgenabled = 'D') as "triggersOff"`);
  expect(history).toEqual({
    ...{ spansYear: true, hasExits: true, hasEquity: true },
    ...{ future: 0, mail: 0, alerts: 0, triggersOff: 0 },
  });
  const hmis = "hmis export demo.zip --provider demo --since 2020-01-01 --until 2100-01-01";
  expect((await sandbox.run(hmis.split(" "))).stdout).toMatch(/Ari Mendez: Exported by name\.\n/);
  const files = await unzip(readFileSync(join(sandbox.folder, "demo.zip")));
  expect(faultsOf(files)).toEqual([]);
  expect([files["Client.csv"], files["Exit.csv"]]).toEqual([
    expect.stringContaining('"Wren"'),
    expect.stringContaining(",410,"),
  ]);
  const [graphiql] = first.output.stdout.match(/http:\S+graphiql/)!;
  const page = await (await fetch(graphiql)).text();
  const adminPassword = signInsOf(first)[0].trim().split(/\s+/)[2];
  const example = JSON.parse(/"defaultQuery": (".*")/.exec(page)![1]);
  const [, signInExample, peopleExample] = example.replace("PASSWORD", adminPassword).split("\n\n");
  const { session } = (await graphql(first.url, signInExample)).signIn;
  expect((await graphql(first.url, peopleExample, session.token)).people.nodes).toHaveLength(10);

  expect(await first.stop("SIGINT")).toMatchObject({ status: 0 });
  expect(postmaster()).toBeUndefined();

  const second = await sandbox.start(["--demo"]);
  expect(signInsOf(second)).toEqual(signInsOf(first));
  const [role, email, password] = signInsOf(second)[1].trim().split(/\s+/);
  const { signIn } = await graphql(
    second.url,
    `mutation { signIn(input: { email: "${email}", password: "${password}" }) { session { token } } }`,
  );
  expect(await graphql(second.url, "{ currentPerson { role } }", signIn.session.token)).toEqual({
    currentPerson: { role: role.toUpperCase() },
  });
});

test("the demo is never added beside a real provider", async () => {
  await sandbox.run(
    "provider create --slug real --name Real --admin-email a@example.org".split(" "),
  );
  const { output } = await sandbox.start(["--demo"]);
  expect(output.stdout).toContain("No demo people were added");
  expect(await sql("select slug from app_public.providers")).toEqual([{ slug: "real" }]);
});

test("data survives kill -9, whether Postgres is left running or dies too", async () => {
  const first = await sandbox.start();
  await sql("create table public.kept as select 1 as n");
  const orphan = postmaster();
  await first.stop("SIGKILL");

  const second = await sandbox.start();
  expect(postmaster()).toEqual(orphan);
  await sql("insert into public.kept values (2)");
  await second.stop("SIGKILL");
  process.kill(orphan!.pid, "SIGKILL");

  const third = await sandbox.start();
  expect(await sql("select n from public.kept order by n")).toEqual([{ n: 1 }, { n: 2 }]);
  expect(await third.stop("SIGTERM")).toMatchObject({ status: 0 });
  expect(postmaster()).toBeUndefined();
});

test("Ctrl-C while the database is being made stops quietly, and spoils nothing", async () => {
  const first = sandbox.spawn(["start", "--port", "0"]);
  await eventually(() => globSync("data/**/PG_VERSION", { cwd: sandbox.folder }).length);
  expect(await first.stop("SIGINT")).toMatchObject({ status: 0, stderr: "" });
  expect(postmaster()).toBeUndefined();
  expect(await sandbox.run(["migrate"])).toMatchObject({ status: 0 });
});

test("two folders run at once, and stopping one leaves the other", async () => {
  const [a, b] = await Promise.all(["a", "b"].map((name) => sandbox.start(["--data-dir", name])));
  expect(postmaster("a")!.port).not.toBe(postmaster("b")!.port);
  await a.stop();
  expect((await fetch(`${b.url}/readyz`)).status).toBe(200);
});

test("a busy port gets one line, before anything is made", async () => {
  const other = createServer().listen(0, "127.0.0.1");
  await once(other, "listening");
  const result = await sandbox.run(["start", "--port", String(other.address().port)]);
  other.close();
  expectOneLine(result, /Port \d+ on 127.0.0.1 is in use/);
  expect(readdirSync(sandbox.folder)).toEqual([]);
});

test("the parts run one at a time, and the database outlasts the part that started it", async () => {
  await sandbox.run(["migrate"]);
  const worker = sandbox.spawn(["worker"]);
  await worker.printed(/worker is running/);
  const gateway = sandbox.spawn(["gateway", "--port", "0"]);
  const [, url] = await gateway.printed(/(http:\S+)\/graphql/);
  expect(await worker.stop()).toMatchObject({ status: 0 });
  expect((await fetch(`${url}/readyz`)).status).toBe(200);
  expect(await gateway.stop()).toMatchObject({ status: 0 });
  expect(postmaster()).toBeUndefined();
  expect(await sandbox.run(["db", "url"])).toMatchObject({
    stdout: expect.stringMatching(/^postgres:\S+\n$/),
    stderr: expect.stringContaining("is stopped"),
  });
});
