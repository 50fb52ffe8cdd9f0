import { Webhook } from "standardwebhooks";
import { until, useApi } from "../support/api.ts";
import { zoneAtHour } from "../support/clock.ts";
import { startReceiver } from "../support/receiver.ts";

const [hooks, twilio] = [await startReceiver(), await startReceiver()];
afterAll(() => Promise.all([hooks.stop(), twilio.stop()]));
const api = useApi({
  worker: {
    webhooks: { allowPrivate: true },
    twilio: {
      baseUrl: twilio.url,
      accountSid: "ACmadeup",
      authToken: "made-up-token",
      from: "+12025550100",
    },
  },
});

const workflow = (actions) => ({
  role: "guest",
  groups: [
    { ref: "g", title: "G", tasks: [{ ref: "apply", kind: "form", form: "f", title: "Apply" }] },
  ],
  actions,
});
const forms = [
  {
    code: "f",
    title: "F",
    sections: [
      { ref: "s", title: "S", fields: [{ ref: "story", type: "long_text", title: "Story" }] },
    ],
  },
];
const createProvider = () => api.createProvider({ forms, workflows: [] });
const owner = (text) => api.database.owner.query(text);

/** Waits for the worker to leave the newest row of a list in some state. */
const newest = (client, list, isReady) =>
  until(`${list} settle`, async () => {
    const [row] = (
      await client.run(`{ ${list}(first: 1) { nodes { id status attempts lastError } } }`)
    )[list].nodes;
    return row && isReady(row) && row;
  });
const retryNow = (task) =>
  until("the job waits", async () => {
    const due = await owner(`select from graphile_worker.reschedule_jobs(
      array(select id from graphile_worker.jobs where task_identifier = '${task}'), run_at => now())`);
    const left = await owner(`select from graphile_worker.jobs where task_identifier = '${task}'`);
    return due.rowCount > 0 || left.rowCount === 0;
  });

test("a webhook is signed, retried under one id, and turned off by a 410", async () => {
  const admin = await createProvider();
  const created = await admin.run(
    `mutation { createWebhook(input: { name: "crm", url: "${hooks.url}/in" }) { webhookSecret { webhookId secret } } }`,
  );
  const { webhookId, secret } = created.createWebhook.webhookSecret;
  await admin.run("PublishWorkflow", {
    definition: workflow([
      { on: "enrollment_created", do: [{ action: "call_webhook", webhook: "crm" }] },
    ]),
  });

  hooks.replies.push({ status: 503 });
  const guest = await api.join(admin, "GUEST");
  await newest(admin, "webhookCalls", (call) => call.attempts > 0);
  await retryNow("call_webhook");
  const call = await newest(admin, "webhookCalls", ({ status }) => status === "SENT");
  expect(hooks.received.map(({ headers }) => headers["webhook-id"])).toEqual([call.id, call.id]);
  const verify = (key) =>
    new Webhook(key).verify(hooks.received.at(-1).body, hooks.received.at(-1).headers);
  expect(verify(secret)).toMatchObject({
    type: "enrollment_created",
    data: { personId: guest.id },
  });
  expect(() => verify("whsec_b3RoZXI=")).toThrow(/signature/);

  const rotated = await admin.run(
    `mutation { rotateWebhookSecret(input: { webhookId: "${webhookId}" }) { webhookSecret { secret } } }`,
  );
  hooks.replies.push({ status: 410 });
  await api.join(admin, "GUEST");
  await newest(admin, "webhookCalls", ({ status }) => status === "FAILED");
  expect(verify(rotated.rotateWebhookSecret.webhookSecret.secret)).toEqual(verify(secret));
  expect((await admin.run("{ webhooks { nodes { enabled } } }")).webhooks.nodes).toEqual([
    { enabled: false },
  ]);
});

test("a reminder is texted through Twilio to those who opted in, until they answer STOP", async () => {
  const admin = await createProvider();
  await admin.mutate("updateProvider", { timeZone: zoneAtHour(12) });
  const remind = (after) => ({
    on: "inactivity",
    after,
    do: [{ action: "notify", to: "participant", text: "reminder", via: ["sms"] }],
  });
  await admin.run("PublishWorkflow", { definition: workflow([remind("1 day"), remind("5 days")]) });
  const guest = await api.join(admin, "GUEST");
  await api.join(admin, "GUEST");
  await guest.run(
    `mutation { updateProfile(input: { phone: "202 555 0143" }) { clientMutationId } }`,
  );
  await guest.run(`mutation { setSmsOptIn(input: { optIn: true }) { clientMutationId } }`);

  twilio.replies.push({ status: 429, json: { code: 20429 } });
  await owner("select app_private.fire_timers(now() + interval '2 days')");
  await newest(guest, "deliveries", ({ attempts }) => attempts > 0);
  await retryNow("send_sms");
  await newest(guest, "deliveries", ({ status }) => status === "SENT");
  expect(twilio.received).toHaveLength(2);
  const { url, headers, body } = twilio.received[1];
  expect(url).toBe("/2010-04-01/Accounts/ACmadeup/Messages.json");
  expect(headers.authorization).toBe(`Basic ${btoa("ACmadeup:made-up-token")}`);
  expect(Object.fromEntries(new URLSearchParams(body))).toEqual({
    To: "+12025550143",
    From: "+12025550100",
    Body: expect.stringMatching(/^Made-up Homes: Hello Made-up guest, “Apply”.*\/tasks\//),
  });

  twilio.replies.push({ status: 400, json: { code: 21610, message: "+12025550143 unsubscribed" } });
  await owner("select app_private.fire_timers(now() + interval '6 days')");
  const failed = await newest(guest, "deliveries", ({ status }) => status === "FAILED");
  expect(failed.lastError).toBe("Twilio answered 400, error 21610.");
  expect((await guest.run("{ currentPerson { smsOptIn } }")).currentPerson.smsOptIn).toBe(false);
  expect(api.logs.join()).not.toMatch(/2025550143|made-up-token/);
});

test("a dry run and the log of a real run read alike", async () => {
  const admin = await createProvider();
  const definition = workflow([
    {
      ref: "told",
      on: "form_submitted",
      if: { field: "story", op: "answered" },
      do: [{ action: "add_note", text: "Read {{task}}" }],
    },
  ]);
  const run = "rule outcome results { action succeeded detail }";
  const { testTrigger } = await admin.run(
    `mutation ($definition: JSON, $answers: JSON) {
      testTrigger(input: { definition: $definition, answers: $answers }) {
        steps { step timers messages { topic body } rules { ${run} comparisons { actual holds } } } } }`,
    { definition, answers: { apply: { story: "Made up" } } },
  );
  const [{ comparisons, ...tested }] = testTrigger.steps[1].rules;
  expect(comparisons).toEqual([{ actual: "Made up", holds: true }]);

  await admin.run("PublishWorkflow", { definition });
  const guest = await api.join(admin, "GUEST");
  const taskId = (await guest.run("CurrentTask")).currentTask.id;
  await guest.run("SaveFormResponse", { taskId, answers: { story: "Made up" } });
  await guest.run("SubmitFormResponse", { taskId });
  expect((await admin.run(`{ actionRuns { nodes { ${run} } } }`)).actionRuns.nodes).toEqual([
    tested,
  ]);
  expect(tested.outcome).toBe("DONE");
});
