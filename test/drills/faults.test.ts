// One small deployment, with a Postgres of its own, that the tests damage in turn. Where PgBouncer
// is installed, everything that starts with the file goes through it.
import { join } from "node:path";
import { withClient } from "../../cli/database/connect.ts";
import { ensurePostmaster, stopPostmaster } from "../../cli/database/embedded/postmaster.ts";
import { openEmbedded } from "../../cli/database/embedded/server.ts";
import { migrate } from "../../cli/database/migrate.ts";
import { createClient } from "../support/api-client.ts";
import { smallProgram } from "../support/api-program.ts";
import { PASSWORD } from "../support/api.ts";
import { eventually } from "../support/cli.ts";
import { startMailServer, tokenIn } from "../support/mail.ts";
import { subscribe } from "../support/socket.ts";
import { invitation, startInviting } from "./load.ts";
import { createProcesses, killPostgres, pgbouncer } from "./processes.ts";

const processes = createProcesses();
const dataDir = join(processes.folder, "data");
const pooled = pgbouncer ? test : test.skip;
let direct, env, smtp, gateways, workers, admin, guests;

const sql = (text, values?) =>
  withClient(direct.ownerUrl, async (client) => (await client.query(text, values)).rows);
const via = (gateway, { token }) => createClient(gateway.url, token);
const mailTo = (email) => smtp.received.filter(({ recipients }) => recipients.includes(email));
const isLocked = async () =>
  (await sql("select from pg_stat_activity where wait_event_type = 'Lock'")).length > 0;

async function accept(email) {
  const token = tokenIn(await eventually(() => mailTo(email)[0]));
  const data = await via(gateways[0], {}).run("AcceptInvitation", { token, password: PASSWORD });
  return { email, token: data.acceptInvitation.session.token };
}

const startLoad = (gateway) => startInviting(via(gateway, admin), { sql, mailTo });

beforeAll(async () => {
  direct = await openEmbedded(dataDir);
  // Released at once, the lease would stop the server; held, it would restart a killed one.
  await direct.release();
  await ensurePostmaster(dataDir, true);
  const { ownerUrl, gatewayUrl } = direct;
  await migrate(ownerUrl, { gatewayUrl });
  smtp = await startMailServer();
  const [owner, gateway] = pgbouncer
    ? await processes.pooler(ownerUrl, gatewayUrl)
    : [ownerUrl, gatewayUrl];
  env = {
    DATABASE_URL: owner,
    GATEWAY_DATABASE_URL: gateway,
    GATEWAY_LISTEN_URL: gatewayUrl,
    SMTP_URL: smtp.url,
    JOB_LEASE_SECONDS: "3",
  };
  const two = (start) => Promise.all([start(env), start(env)]);
  [gateways, workers] = await Promise.all([two(processes.gateway), two(processes.worker)]);
  await sql(
    "select app_private.create_provider('homes', 'Made-up Homes', 'admin@example.org', $1)",
    [smallProgram],
  );
  admin = await accept("admin@example.org");
}, 300_000);

afterAll(async () => {
  await processes.stop(() => stopPostmaster(dataDir));
  await smtp?.stop();
});

describe("behind PgBouncer in transaction mode", () => {
  pooled("two gateways and two workers take guests from invitation to approval", async () => {
    async function story() {
      const input = invitation();
      await via(gateways[1], admin).run("Invite", input);
      const guest = await accept(input.email);
      const [one, two] = gateways.map((gateway) => via(gateway, guest));
      const taskId = (await one.run("CurrentTask")).currentTask.id;
      await two.run("SaveFormResponse", { taskId, answers: { name: guest.email } });
      const { response } = (await one.run("SubmitFormResponse", { taskId })).submitFormResponse;
      await via(gateways[1], admin).run("ReviewFormResponse", {
        responseId: response.id,
        decision: "APPROVE",
      });
      expect((await two.run("CurrentTask")).currentTask.__typename).toBe("MeetingTask");
      await eventually(() => mailTo(guest.email).some(({ subject }) => /received/.test(subject)));
      return guest;
    }
    guests = await Promise.all([story(), story(), story()]);
  });

  pooled("no identity crosses between pooled connections, even after a failure", async () => {
    const query = "{ currentPerson { email } formResponses { nodes { answers } } }";
    const callers = [...guests, {}].flatMap((who) =>
      gateways.map((gateway) => [who, via(gateway, who)]),
    );
    await Promise.all(
      callers.map(async ([{ email }, client]) => {
        for (let round = 0; round < 10; round++) {
          expect(await client.errorCode("Invite", invitation())).toBe(
            email ? "FORBIDDEN" : "UNAUTHENTICATED",
          );
          expect(await client.run(query)).toEqual({
            currentPerson: email ? { email } : null,
            formResponses: { nodes: email ? [{ answers: { name: email } }] : [] },
          });
        }
      }),
    );
  });

  pooled("a change through one gateway reaches a subscriber of the other", async () => {
    const authorization = `Bearer ${guests[0].token}`;
    const feed = subscribe(gateways[0].url, "subscription { myTasksChanged { initial } }", {
      authorization,
    });
    expect((await feed.next()).errors).toBeUndefined();
    const taskId = (await via(gateways[1], guests[0]).run("CurrentTask")).currentTask.id;
    await via(gateways[1], admin).run("CompleteTask", { taskId });
    expect((await feed.next()).data.myTasksChanged.initial).toBe(false);
    await feed.close();
  });

  pooled("doctor notices that live updates need a direct connection", async () => {
    const { status, output } = await processes.run(["doctor"], { ...env, GATEWAY_LISTEN_URL: "" });
    expect(output).toMatch(/^FAIL +live updates .*GATEWAY_LISTEN_URL/m);
    expect(status).toBe(1);
  });
});

test("kill -9 of a gateway loses no acknowledged write and no mail", async () => {
  const load = startLoad(gateways[1]);
  await load.succeeds();
  await gateways[1].stop("SIGKILL");
  await load.expectNothingLost();
  gateways[1] = await processes.gateway({ GATEWAY_DATABASE_URL: direct.gatewayUrl });
});

test("after kill -9 of Postgres the answer is 503, all recovers unaided, and nothing is lost", async () => {
  const loads = gateways.map(startLoad);
  await Promise.all(loads.map((load) => load.succeeds()));
  await killPostgres(dataDir, sql);
  await eventually(() => loads[1].failures.size > 0);
  const headers = { authorization: `Bearer ${admin.token}` };
  for (const path of ["/readyz", "/person-data", "/exports/people.csv"]) {
    const reply = await fetch(gateways[1].url + path, { headers });
    expect([path, reply.status, reply.headers.get("retry-after")]).toEqual([path, 503, "2"]);
  }

  await ensurePostmaster(dataDir, true);
  await Promise.all(loads.map((load) => load.succeeds()));
  await Promise.all(loads.map((load) => load.expectNothingLost()));
  expect(new Set(loads.flatMap(({ failures }) => [...failures]))).toEqual(
    new Set(["503 UNAVAILABLE"]),
  );
  expect(workers.map(({ child }) => child.exitCode)).toEqual([null, null]);
});

test("kill -9 of a worker loses no mail", async () => {
  const load = startLoad(gateways[1]);
  // A held mail makes sure that the worker dies with a job in hand.
  const input = invitation();
  const release = smtp.hold(input.email);
  await workers[1].stop("SIGTERM");
  await via(gateways[1], admin).run("Invite", input);
  await Promise.all([load.succeeds(), eventually(() => smtp.held.includes(input.email))]);
  await workers[0].stop("SIGKILL");
  workers = await Promise.all([processes.worker(env), processes.worker(env)]);
  await eventually(() => smtp.held.filter((email) => email === input.email).length >= 2);
  release();
  await load.expectNothingLost();
  await eventually(() => mailTo(input.email).length > 0);
});

test("a slow job stays with its worker, and passes to another after kill -9", async () => {
  await eventually(
    async () => (await sql("select due + running as n from app_private.queue_health()"))[0].n === 0,
  );
  const input = invitation();
  const job = async () =>
    (
      await sql(
        "select attempts, locked_at, now() - created_at > '5s' as is_old from graphile_worker.jobs where task_identifier = 'deliver' order by id desc",
      )
    )[0];
  const release = smtp.hold(input.email);
  // The survivor sleeps while the job is taken, so it is known who holds it.
  workers[1].child.kill("SIGSTOP");
  await via(gateways[1], admin).run("Invite", input);
  await eventually(async () => (await job()).locked_at);
  workers[1].child.kill("SIGCONT");
  await eventually(async () => (await job()).is_old);
  expect((await job()).attempts).toBe(1);

  await workers[0].stop("SIGKILL");
  await eventually(async () => (await job()).attempts >= 2);
  release();
  await eventually(() => mailTo(input.email).length > 0);
});

test("a worker reports the queue and failed deliveries", async () => {
  smtp.refusals.set("nobody@example.org", 550);
  await via(gateways[1], admin).run("Invite", invitation("nobody@example.org"));
  await sql("select graphile_worker.add_job('unknown', run_at => now() - interval '1 hour')");
  await eventually(async () =>
    (await workers[1].metrics()).includes('failed_deliveries{channel="mail"} 1'),
  );
  expect(await workers[1].metrics()).toMatch(/due"} [1-9][^]*oldest_job_seconds 3[67]\d\d/);
});

test("SIGTERM lets a request and a job finish, and takes no new ones", async () => {
  const slow = invitation();
  const release = smtp.hold(slow.email);
  await via(gateways[1], admin).run("Invite", slow);
  await eventually(() => smtp.held.includes(slow.email));

  await withClient(direct.ownerUrl, async (blocker) => {
    await blocker.query("begin; lock app_public.invitations");
    const reply = via(gateways[1], admin).run("Invite", invitation());
    await eventually(isLocked);
    const statuses = [gateways[1].stop("SIGTERM"), workers[1].stop("SIGTERM")];
    await eventually(() =>
      fetch(`${gateways[1].url}/healthz`).then(
        () => false,
        () => true,
      ),
    );
    await blocker.query("commit");
    release();
    expect((await reply).invite.person.id).toBeDefined();
    expect(await Promise.all(statuses)).toEqual([0, 0]);
  });
  expect(mailTo(slow.email)).toHaveLength(1);
  expect(await sql("select from graphile_worker.jobs where locked_at is not null")).toEqual([]);
});
