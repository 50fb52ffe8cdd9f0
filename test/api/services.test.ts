import { createHmac } from "node:crypto";
import { pino } from "pino";
import { createMailer } from "../../tasks/sending/mailer.ts";
import { secondsToWait } from "../../tasks/sending/post-webhook.ts";
import { smtpOptions, toMailFailure } from "../../tasks/sending/smtp.ts";
import { startWorker } from "../../tasks/worker.ts";
import { until, useApi } from "../support/api.ts";
import { smallProgram } from "../support/api-program.ts";
import { zoneAtHour } from "../support/clock.ts";
import { createTestDatabase } from "../support/database.ts";
import { startReceiver } from "../support/receiver.ts";

// Only a name in links and signatures, as behind a proxy. Nothing is sent to it.
const publicUrl = "https://homes.example.org";
const [hooks, twilio] = [await startReceiver(), await startReceiver()];
afterAll(() => Promise.all([hooks.stop(), twilio.stop()]));
const api = useApi({
  worker: {
    publicUrl,
    webhooks: { allowPrivate: true },
    twilio: {
      baseUrl: twilio.url,
      accountSid: "ACmadeup",
      authToken: "made-up-token",
      apiKey: { sid: "SKmadeup", secret: "made-up-secret" },
      from: `MG${"0".repeat(32)}`,
    },
  },
});
let admin, guest;
beforeAll(async () => {
  admin = await api.createProvider(smallProgram);
  await admin.mutate("updateProvider", { timeZone: zoneAtHour(12) });
  guest = await api.join(admin, "GUEST");
});

const rows = async (text, values?) => (await api.database.owner.query(text, values)).rows;
const mail = (person, topic = "password_changed") =>
  rows("select app_private.send_mail($1, $2, '/')", [person.id, topic]);
const latest = async () =>
  (
    await rows(
      "select * from app_public.deliveries where person_id = $1 order by created_at desc",
      [guest.id],
    )
  )[0];

test.each([
  ["DATA", "550 5.4.5 Daily user sending limit exceeded", "refused"],
  ["DATA", "554 Message rejected: Email address is not verified", "refused"],
  ["DATA", "554 5.2.0 SubmissionQuotaExceededException", "refused"],
  ["RCPT TO", "554 5.7.1 <a@example.org>: Relay access denied", "refused"],
  ["RCPT TO", "550 relay not permitted", "refused"],
  ["RCPT TO", "553 5.1.8 Domain not found", "refused"],
  ["MAIL FROM", "550 No", "refused"],
  ["AUTH PLAIN", "535 No", "refused"],
  ["DATA", "454 Throttling failure: Daily message quota exceeded", "away"],
  ["RCPT TO", "450 4.7.1 Greylisted", "later"],
  ["RCPT TO", "550 5.1.1 User unknown in relay recipient table", "never"],
  ["RCPT TO", "550 No mail for <sender@example.org>", "never"],
  ["RCPT TO", "552 Mailbox is over quota", "never"],
  ["DATA", "552 5.3.4 Message size exceeds limit", "never"],
])("the answer to %s “%s” means %s", (command, response, meaning) => {
  const error = Object.assign(new Error(response), {
    command,
    response,
    responseCode: parseInt(response),
  });
  const { serviceFault, isPermanent } = toMailFailure(error);
  expect(isPermanent ? "never" : (serviceFault ?? "later")).toBe(meaning);
});

test("mail over a quota waits, the admins are alerted, and one step sends it", async () => {
  const alerts = async () =>
    (await admin.run("{ openAlerts { nodes { title } } }")).openAlerts.nodes;
  await api.settle();
  api.smtp.verdicts.set(guest.email, "550 5.4.5 Not today");
  await Promise.all([mail(guest), mail(guest)]);
  await api.settle();
  expect(await latest()).toMatchObject({ status: "pending", blocked: true });
  expect(await alerts()).toEqual([{ title: "Email is not going out" }]);

  api.smtp.verdicts.clear();
  await admin.run("mutation { retryDeliveries(input: {}) { count } }");
  await until("the alert closes", async () => (await alerts()).length === 0);
  const sent = (await api.mailTo(guest.email)).filter(({ subject }) => /password/.test(subject));
  expect(sent.map(({ headers }) => headers.get("reply-to").value[0].address)).toEqual([
    admin.email,
    admin.email,
  ]);
});

test("encryption is required off loopback, unless the operator opts out", async () => {
  const needsTls = (host, allow?) => smtpOptions(`smtp://ann:word@${host}:25`, allow).requireTLS;
  expect(["localhost", "127.0.0.1", "[::1]"].filter((host) => needsTls(host))).toEqual([]);
  expect(["mail.example.org", "localhost.example.org"].map((host) => needsTls(host))).toEqual([
    true,
    true,
  ]);
  expect(needsTls("mail.example.org", true)).toBe(false);

  const send = createMailer({
    smtpUrl: `${api.smtp.url}?requireTLS=true`,
    mailFrom: "a@example.org",
    mailDir: "unused",
  });
  const to = { name: "", address: "clear@example.org" };
  const failure = await send({ id: "1", to, fromName: "", subject: "S", body: "B" }).catch(
    toMailFailure,
  );
  expect(failure).toMatchObject({
    serviceFault: "refused",
    message: expect.stringContaining("SMTP_CLEARTEXT"),
  });
  expect(await api.mailTo(to.address)).toEqual([]);
});

test("a slow server gets ten minutes, and holds up no urgent mail and no other job", async () => {
  expect(smtpOptions(api.smtp.url).socketTimeout).toBe(600_000);
  const release = api.smtp.hold(guest.email);
  try {
    for (let count = 0; count < 8; count++) await mail(guest);
    await until("every place is taken", () => api.smtp.held.length >= 4);
    await mail(admin, "urgent_alert");
    await until("the urgent mail arrives", () =>
      api.smtp.received.some(({ subject }) => subject.startsWith("Urgent")),
    );
    const [{ id }] = await rows("select id from graphile_worker.add_job('clean_up')");
    await until(
      "another job has run",
      async () => (await rows("select from graphile_worker.jobs where id = $1", [id])).length === 0,
    );
  } finally {
    release();
  }
  await api.settle();
});

test("a worker can stop while a server is silent, and the mail is kept", async () => {
  const database = await createTestDatabase();
  const release = api.smtp.hold("silent@example.org");
  const worker = await startWorker({
    databaseUrl: database.ownerUrl,
    publicUrl,
    smtpUrl: api.smtp.url,
    mailFrom: "a@example.org",
    mailDir: "unused",
    stopSeconds: 0,
    logger: pino({ level: "silent" }),
  });
  try {
    await database.owner.query(
      "select app_private.create_provider('homes', 'Homes', 'silent@example.org', '{}')",
    );
    await until("it is held", () => api.smtp.held.includes("silent@example.org")).finally(
      worker.stop,
    );
    const kept = await database.owner.query(
      "select status, blocked, locked_at from app_public.deliveries, graphile_worker.jobs where task_identifier = 'deliver'",
    );
    expect(kept.rows).toEqual([{ status: "pending", blocked: false, locked_at: null }]);
  } finally {
    release();
    await database.drop();
  }
});

/** Posts to the gateway what Twilio signed for the public address. */
function callBack(url, fields, token = "made-up-token") {
  const signed =
    url +
    Object.keys(fields)
      .sort()
      .map((name) => name + fields[name])
      .join("");
  return fetch(api.url + new URL(url).pathname, {
    method: "POST",
    headers: { "x-twilio-signature": createHmac("sha1", token).update(signed).digest("base64") },
    body: new URLSearchParams(fields),
  });
}

test("an API key sends a text, and signed callbacks record its failure, STOP and START", async () => {
  const isTexted = async () =>
    (await guest.run("{ currentPerson { smsOptIn } }")).currentPerson.smsOptIn;
  await guest.mutate("updateProfile", { phone: "202 555 0143" });
  await guest.mutate("setSmsOptIn", { optIn: true });
  await rows(
    "select app_private.queue_delivery($1, 'new_message', 'S', 'B', '/', channel => 'sms')",
    [guest.id],
  );
  await until("it is sent", async () => (await latest()).status === "sent");
  const { url, headers, body } = twilio.received.at(-1);
  expect(url).toContain("/Accounts/ACmadeup/");
  expect(headers.authorization).toBe(`Basic ${btoa("SKmadeup:made-up-secret")}`);

  const status = new URLSearchParams(body).get("StatusCallback");
  const failure = { MessageSid: "SM1", MessageStatus: "failed", ErrorCode: "21610" };
  expect((await callBack(status, failure, "another token")).status).toBe(403);
  expect(await isTexted()).toBe(true);
  expect((await callBack(status, failure)).status).toBe(200);
  expect(await latest()).toMatchObject({
    status: "failed",
    last_error: expect.stringContaining("21610"),
  });
  expect(await isTexted()).toBe(false);

  const reply = (MessageSid, Body) =>
    callBack(`${publicUrl}:443/twilio/inbound`, { MessageSid, Body, From: "+12025550143" });
  await reply("SM2", "START");
  expect(await isTexted()).toBe(true);
  expect(await (await reply("SM3", "¿Quién es? a+b & c")).text()).toContain(
    "<Message>Nobody reads",
  );
  expect((await reply("SM4", "\0")).status).toBe(400);
  await reply("SM5", "stop");
  expect(await isTexted()).toBe(false);
  expect(api.logs.join()).not.toMatch(/2025550143|made-up-(token|secret)/);
});

test.each([
  ["120", 120],
  ["Sun, 06 Nov 1994 08:49:37 GMT", 37],
  ["Sunday, 06-Nov-94 08:49:37 GMT", 37],
  ["Sun Nov  6 08:49:37 1994", 37],
  ["Sun, 06 Nov 1994 08:00:00 GMT", undefined],
  ["-5", undefined],
  ["1.5", undefined],
  ["soon", undefined],
])("Retry-After: %s is a wait of %s", (header, seconds) => {
  expect(secondsToWait(header, Date.UTC(1994, 10, 6, 8, 49))).toBe(seconds);
});

test("a webhook is not called again before its Retry-After", async () => {
  await admin.mutate("createWebhook", { name: "crm", url: hooks.url });
  hooks.replies.push({ status: 429, "retry-after": "3600" });
  await rows(
    `insert into app_public.webhook_calls (provider_id, webhook_id, person_id, payload)
    select provider_id, id, $1, '{}' from app_public.webhooks`,
    [guest.id],
  );
  await rows("select app_private.queue_webhook_call(id) from app_public.webhook_calls");
  const job = "from graphile_worker.jobs where task_identifier = 'call_webhook'";
  const [{ max_attempts }] = await until("it is put off", async () => {
    await rows(
      `select graphile_worker.reschedule_jobs(array[id], run_at => now()) ${job} and attempts > 0`,
    );
    const found = await rows(
      `select max_attempts ${job} and run_at > now() + interval '50 minutes'`,
    );
    return found.length > 0 && found;
  });
  expect([hooks.received.length, max_attempts]).toEqual([1, 19]);
});
