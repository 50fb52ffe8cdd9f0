import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { simpleParser } from "mailparser";
import { pino } from "pino";
import { startWorker } from "../../tasks/worker.ts";
import { until, useApi } from "../support/api.ts";
import { smallProgram } from "../support/api-program.ts";
import { createTestDatabase } from "../support/database.ts";

describe("over SMTP", () => {
  const api = useApi();
  let admin;

  beforeAll(async () => {
    admin = await api.createProvider(smallProgram);
  });

  const invite = async (email, name = "Gus") =>
    (await admin.run("Invite", { email, name, role: "GUEST" })).invite.person.id;

  async function deliveryTo(id) {
    await api.settle();
    const { person } = await admin.run(
      "query ($id: UUID!) { person(id: $id) { deliveries { nodes { id status attempts lastError } } } }",
      { id },
    );
    return person.deliveries.nodes[0];
  }

  /** Skips the wait between tries. */
  const retryNow = (attempts = "attempts") =>
    api.database.owner.query(
      `select graphile_worker.reschedule_jobs(array[id], run_at => now(), attempts => ${attempts})
       from graphile_worker.jobs where task_identifier = 'deliver'`,
    );

  test("while the server is down the change commits, and its mail goes later", async () => {
    await api.settle();
    await api.smtp.stop();
    const id = await invite("late@example.org");
    const pending = await deliveryTo(id);
    expect(pending).toMatchObject({
      status: "PENDING",
      lastError: expect.stringContaining("ECONNREFUSED"),
    });

    await api.smtp.start();
    await retryNow();
    expect(await deliveryTo(id)).toMatchObject({ status: "SENT", lastError: null });
    const mail = await api.mailTo("late@example.org");
    expect(mail.map(({ messageId }) => messageId)).toEqual([`<${pending.id}@example.org>`]);
    expect((await api.accept("late@example.org")).id).toBe(id);
  });

  test("a refused address fails at once, and staff can try it again", async () => {
    api.smtp.refusals.set("gone@example.org", 550);
    const id = await invite("gone@example.org");
    const failed = await deliveryTo(id);
    expect(failed).toMatchObject({
      status: "FAILED",
      attempts: 1,
      lastError: expect.stringContaining("550"),
    });
    expect(api.logs.join()).toContain(failed.id);
    expect(api.logs.join()).not.toContain("gone@example.org");

    api.smtp.refusals.clear();
    await admin.run(
      `mutation { retryDelivery(input: { deliveryId: "${failed.id}" }) { delivery { id } } }`,
    );
    expect((await deliveryTo(id)).status).toBe("SENT");
  });

  test("a temporary refusal stays pending until the last try", async () => {
    api.smtp.refusals.set("full@example.org", 452);
    const id = await invite("full@example.org");
    expect((await deliveryTo(id)).status).toBe("PENDING");
    await retryNow("max_attempts - 1");
    expect((await deliveryTo(id)).status).toBe("FAILED");
  });

  test("a change that is rolled back sends nothing", async () => {
    await api.database.owner.query(
      `begin; select app_private.create_provider('never', 'Never', 'never@example.org', '{}'); rollback`,
    );
    expect(await api.mailTo("never@example.org")).toEqual([]);
  });

  test("names stay text: they add no header, recipient or placeholder", async () => {
    const name = 'Eve", <eve@example.org> {{provider}} <b>Nguyễn</b>\r\nBcc: eve@example.org';
    const id = await invite("plain@example.org");
    await api.settle();
    // Past the checks on input, so that the mailer itself is what is tested.
    await api.database.owner.query("update app_public.people set name = $1 where id = $2", [
      name,
      id,
    ]);
    await api.database.owner.query("update app_public.providers set name = $1", [name]);
    await api.database.owner.query("select app_private.send_mail($1, 'invitation', '/')", [id]);

    const mail = (await api.mailTo("plain@example.org")).at(-1)!;
    expect(mail.recipients).toEqual(["plain@example.org"]);
    expect(mail.headers.has("bcc")).toBe(false);
    expect(mail.headers.get("to").value.map(({ address }) => address)).toEqual([
      "plain@example.org",
    ]);
    expect(mail.headers.get("from").value.map(({ address }) => address)).toEqual([
      "no-reply@example.org",
    ]);
    expect(mail.headers.get("content-type").value).toBe("text/plain");
    expect(mail.subject).toContain("{{provider}} <b>Nguyễn</b>");
  });
});

describe("without SMTP", () => {
  const folder = mkdtempSync(join(tmpdir(), "hosthome-mail-"));
  const mailDir = join(folder, "mail");
  let database, worker;

  beforeAll(async () => {
    database = await createTestDatabase();
    worker = await startWorker({
      databaseUrl: database.ownerUrl,
      publicUrl: "https://homes.example.org",
      mailFrom: "no-reply@example.org",
      mailDir,
      logger: pino({ level: "silent" }),
    });
  });

  afterAll(async () => {
    await worker.stop();
    await database.drop();
    rmSync(folder, { recursive: true });
  });

  const isEmpty = async (query) => (await database.owner.query(query)).rowCount === 0;

  test("mail is written, with its link unbroken, to a file that only its owner can read", async () => {
    await database.owner.query(
      "select app_private.create_provider('homes', 'Hogar Peña', 'ada@example.org', '{}')",
    );
    await until("it is sent", () =>
      isEmpty("select from app_public.deliveries where status <> 'sent'"),
    );

    const [file, ...others] = readdirSync(mailDir);
    expect([file.endsWith(".eml"), others]).toEqual([true, []]);
    expect(statSync(join(mailDir, file)).mode & 0o777).toBe(0o600);
    const raw = readFileSync(join(mailDir, file), "utf8");
    const { text } = await simpleParser(raw);
    expect(text).toContain("Hogar Peña has invited you");
    expect(raw).toContain(text);
    expect(text).toContain("https://homes.example.org/accept-invitation#token=");
  });

  test("clean_up is scheduled, and removes what has expired", async () => {
    const scheduled =
      "select from graphile_worker._private_known_crontabs where identifier = 'clean_up'";
    await until("it is scheduled", async () => !(await isEmpty(scheduled)));
    await database.owner.query(
      `insert into app_private.attempts values ('key', 1, now() - interval '1 day');
       select graphile_worker.add_job('clean_up')`,
    );
    await until("it has run", () => isEmpty("select from app_private.attempts"));
  });
});
