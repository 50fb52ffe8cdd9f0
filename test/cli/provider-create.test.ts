import { once } from "node:events";
import { globSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { simpleParser } from "mailparser";
import { findPostmaster } from "../../cli/database/embedded/postmaster.ts";
import { expectOneLine, graphql, useSandbox } from "../support/cli.ts";
import { useTestDatabase } from "../support/database.ts";

const sandbox = useSandbox();
const db = useTestDatabase();

const create = (slug: string, env = {}, more: string[] = []) =>
  sandbox.run(
    [
      "provider",
      "create",
      "--slug",
      slug,
      "--name",
      "Safe Harbor",
      "--admin-email",
      "ann@example.org",
      ...more,
    ],
    { env },
  );

function writtenMail() {
  const files = globSync(join(sandbox.folder, "data/mail/*.eml"));
  return Promise.all(files.map((file) => simpleParser(readFileSync(file))));
}

test("with nothing running, the invitation is written there and then", async () => {
  const result = await create("harbor");
  expect(result).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/was written to .*mail/),
  });
  expect(await writtenMail()).toMatchObject([
    { to: { text: expect.stringContaining("ann@example.org") } },
  ]);
  expect(findPostmaster(join(sandbox.folder, "data"))).toBeUndefined();
});

test("beside a running start, the invitation leads to it and lets the admin in", async () => {
  const { url } = await sandbox.start();
  expect((await create("harbor")).stdout).toContain("sent by the running worker");
  const [{ text }] = await writtenMail();
  const [, origin, token] = text.match(/(http:\/\/[^/]+)\S*#token=(\S+)/);
  expect(origin).toBe(url);
  const { acceptInvitation } = await graphql(
    url,
    `mutation { acceptInvitation(input: { token: "${token}", password: "a long password" }) { session { token } } }`,
  );
  expect(await graphql(url, "{ currentPerson { role } }", acceptInvitation.session.token)).toEqual({
    currentPerson: { role: "ADMIN" },
  });
});

test("flags set the provider's country, language and time zone; a slug is used once", async () => {
  const env = { DATABASE_URL: db.ownerUrl };
  await create("norte", env, "--country MX --language es --time-zone America/Monterrey".split(" "));
  expectOneLine(await create("norte", env), /already a provider with the slug norte/);
  const { rows } = await db.owner.query(
    "select country, language, time_zone from app_public.providers where slug = 'norte'",
  );
  expect(rows).toEqual([{ country: "MX", language: "es", time_zone: "America/Monterrey" }]);
});

test.each([
  ["--slug", "Not A Slug", /slug/],
  ["--admin-email", "nobody", /address/],
  ["--time-zone", "Mars/Olympus", /time zone/],
])("a bad %s gets one line and makes nothing", async (flag, value, message) => {
  const count = async () => (await db.owner.query("select from app_public.providers")).rowCount;
  const before = await count();
  expectOneLine(await create("bad", { DATABASE_URL: db.ownerUrl }, [flag, value]), message);
  expect(await count()).toBe(before);
});

test("when the mail server is down, the provider is made and the user is told", async () => {
  const broken = createServer((socket) => socket.end("421 Closed\r\n")).listen(0, "127.0.0.1");
  await once(broken, "listening");
  const SMTP_URL = `smtp://127.0.0.1:${broken.address().port}`;
  const result = await create("later", { DATABASE_URL: db.ownerUrl, SMTP_URL });
  broken.close();
  expect(result).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Created[^]*not sent yet \(/),
  });
});
