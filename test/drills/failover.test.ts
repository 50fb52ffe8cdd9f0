// A primary and its synchronous standby behind one address, set up as docs/operate/failover.md says.
import { execFileSync } from "node:child_process";
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withClient } from "../../cli/database/connect.ts";
import { clusterFolder } from "../../cli/database/embedded/cluster.ts";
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
import { createProcesses, killPostgres } from "./processes.ts";
import { startRelay } from "./relay.ts";

const processes = createProcesses();
const [primaryDir, standbyDir] = ["primary", "standby"].map((name) => join(processes.folder, name));
let urls, primary, standby, address, replication, smtp, gateway, worker, admin, guest, load;

const at = ({ port }, url = urls.ownerUrl) => Object.assign(new URL(url), { port }).href;
const sqlOn = (server, text, values?) =>
  withClient(at(server), async (client) => (await client.query(text, values)).rows);
const sql = (text, values?) => sqlOn(address, text, values);
const mailTo = (email) => smtp.received.filter(({ recipients }) => recipients.includes(email));
/** For the standby, or for the locks of a commit that does. */
const WAITING = `select from pg_stat_activity
  where application_name = 'hosthome gateway' and (wait_event = 'SyncRep' or wait_event_type = 'Lock')`;
const isWaiting = async () => (await sql(WAITING)).length > 0;

async function accept(email) {
  const token = tokenIn(await eventually(() => mailTo(email).at(-1)));
  const data = await createClient(gateway.url).run("AcceptInvitation", {
    token,
    password: PASSWORD,
  });
  return createClient(gateway.url, data.acceptInvitation.session.token);
}

/** The embedded server has no pg_basebackup, so the standby begins as a copy of the stopped primary. */
async function startPair() {
  urls = await openEmbedded(primaryDir);
  await migrate(urls.ownerUrl, { gatewayUrl: urls.gatewayUrl });
  await withClient(urls.ownerUrl, (client) =>
    client.query("alter system set synchronous_standby_names = 'standby1'"),
  );
  await urls.release();
  execFileSync("cp", ["-a", primaryDir, standbyDir]);
  primary = await ensurePostmaster(primaryDir, true);
  [address, replication] = await Promise.all([startRelay(primary.port), startRelay(primary.port)]);

  const cluster = clusterFolder(standbyDir);
  const source = `${at(replication)}?application_name=standby1`;
  appendFileSync(join(cluster, "postgresql.auto.conf"), `primary_conninfo = '${source}'\n`);
  writeFileSync(join(cluster, "standby.signal"), "");
  standby = await ensurePostmaster(standbyDir, true);
  await eventually(async () => (await sql("select from pg_stat_replication")).length > 0);
}

beforeAll(async () => {
  [smtp] = await Promise.all([startMailServer(), startPair()]);
  const env = {
    DATABASE_URL: at(address),
    GATEWAY_DATABASE_URL: at(address, urls.gatewayUrl),
    SMTP_URL: smtp.url,
    JOB_LEASE_SECONDS: "3",
  };
  [gateway, worker] = await Promise.all([processes.gateway(env), processes.worker(env)]);
  await sql(
    "select app_private.create_provider('homes', 'Made-up Homes', 'admin@example.org', $1)",
    [smallProgram],
  );
  admin = await accept("admin@example.org");
  await admin.run("Invite", invitation("guest@example.org"));
  guest = await accept("guest@example.org");
}, 300_000);

afterAll(async () => {
  await load?.stop();
  for (const relay of [address, replication]) relay?.stop();
  await processes.stop(() => Promise.all([primaryDir, standbyDir].map(stopPostmaster)));
  await smtp?.stop();
});

// Postgres reports such a commit as a success, though only the primary has it.
test.each(["off", "on"])(
  "a write whose wait for the standby is cancelled is not acknowledged (atomicity %s)",
  async (atomicity) => {
    const input = invitation();
    replication.hold();
    let isAnswered = false;
    const reply = fetch(`${gateway.url}/graphql`, {
      method: "POST",
      headers: {
        authorization: `Bearer ${admin.token}`,
        "content-type": "application/json",
        "x-mutation-atomicity": atomicity,
      },
      body: JSON.stringify({
        query: "mutation ($input: InviteInput!) { invite(input: $input) { __typename } }",
        variables: { input },
      }),
    }).finally(() => (isAnswered = true));
    // The worker's waits too, since the write may need their locks.
    await eventually(async () => {
      await sql("select pg_cancel_backend(pid) from pg_stat_activity where wait_event = 'SyncRep'");
      return isAnswered;
    });
    const { errors } = await (await reply).json();
    const stored = await sql("select from app_public.people where email = $1", [input.email]);
    replication.letGo();
    expect(stored).toHaveLength(1);
    expect(errors?.map(({ extensions }) => extensions.code)).toEqual(["UNAVAILABLE"]);
  },
);

test("the standby takes over from a killed primary, and no write or mail is lost", async () => {
  const feed = subscribe(gateway.url, "subscription { myTasksChanged { initial } }", {
    authorization: `Bearer ${guest.token}`,
  });
  expect((await feed.next()).data.myTasksChanged.initial).toBe(true);
  load = startInviting(admin, { sql, mailTo });
  // The worker has this one in hand when the primary dies.
  const release = smtp.hold("slow@example.org");
  await admin.run("Invite", invitation("slow@example.org"));
  await Promise.all([load.succeeds(40), eventually(() => smtp.held.length > 0)]);

  // The primary dies with commits that the standby never gets. None of them may have been acknowledged.
  replication.hold();
  const goal = load.acknowledged.length + 8;
  await eventually(async () => load.acknowledged.length >= goal || (await isWaiting()));
  await killPostgres(primaryDir, sql);
  replication.stop();
  await eventually(() => load.failures.size > 0);

  // The address may move before the promotion is done.
  address.leadTo(standby.port);
  await eventually(async () => (await guest.send("Me")).data?.currentPerson);
  expect(await admin.errorCode("Invite", invitation())).toBe("UNAVAILABLE");
  release();
  await worker.printed(/Failed task.*read-only/);

  // Alone, it would wait for a standby of its own at every commit.
  await sqlOn(standby, "alter system reset synchronous_standby_names");
  await sqlOn(standby, "select pg_reload_conf()");
  expect(await sqlOn(standby, "select pg_promote()")).toEqual([{ pg_promote: true }]);

  await load.succeeds();
  await load.expectNothingLost();
  expect([...load.failures]).toEqual(["503 UNAVAILABLE"]);
  await eventually(() => mailTo("slow@example.org").length > 0);
  // Links from before and after work, as do the sessions from before.
  await accept(load.acknowledged[0]);
  await accept(load.acknowledged.at(-1));

  // The gap wakes the subscriber once. The event after that can only come from the new primary.
  await feed.next();
  const heard = feed.results.length;
  const taskId = (await guest.run("CurrentTask")).currentTask.id;
  await guest.run("SaveFormResponse", { taskId, answers: { name: "Made-up" } });
  await guest.run("SubmitFormResponse", { taskId });
  await eventually(() => feed.results.length > heard);
  expect(feed.results.at(-1)).toEqual({ data: { myTasksChanged: { initial: false } } });
  await feed.close();

  // The worker carries on: the receipt is mailed, and the PDF made.
  await eventually(() =>
    mailTo("guest@example.org").some(({ subject }) => /received/.test(subject)),
  );
  await eventually(async () => (await sql("select from app_public.files where generated")).length);
  expect([gateway, worker].map(({ child }) => child.exitCode)).toEqual([null, null]);
});
