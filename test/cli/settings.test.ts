import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../cli/paths.ts";
import { settingsSchema } from "../../cli/settings.ts";
import { expectOneLine, useSandbox, writeFiles } from "../support/cli.ts";

const sandbox = useSandbox();

test.each([
  ["DATABASE_URL", "mysql://ann:hunter2@localhost/db"],
  ["GATEWAY_DATABASE_URL", "hunter2"],
  ["SMTP_URL", "http://ann:hunter2@localhost"],
  ["PUBLIC_URL", "homes.example.org"],
  ["MAIL_FROM", "a@example.org\nBcc: b@example.org"],
  ["PORT", "65536"],
  ["HOST", "localhost:4000"],
  ["BACKUP_RECIPIENTS", "AGE-SECRET-KEY-1hunter2"],
  ["LOG_LEVEL", "loud"],
  ["HOSTHOME_RATE_LIMIT", "0"],
])("a bad %s gets one line that names it and hides its value", async (name, value) => {
  const result = await sandbox.run(["db", "url"], { env: { [name]: value } });
  expectOneLine(result, new RegExp(`^hosthome: ${name} must`));
  expect(result.stderr).not.toContain("hunter2");
});

test("an API key stands in for Twilio's auth token, but half of one is refused", async () => {
  const env = { TWILIO_ACCOUNT_SID: "AC1", TWILIO_FROM: "+12025550100", TWILIO_API_KEY_SID: "SK1" };
  expectOneLine(await sandbox.run(["db", "url"], { env }), /: TWILIO_API_KEY_SECRET must be set/);
  const whole = { ...env, TWILIO_API_KEY_SECRET: "made-up" };
  expectOneLine(await sandbox.run(["db", "url"], { env: whole }), /has no database/);
});

test("a folder for backups without a key is refused", async () => {
  const env = { BACKUP_DIR: "backups" };
  expectOneLine(await sandbox.run(["db", "url"], { env }), /: BACKUP_RECIPIENTS must be set/);
});

test("a bad flag is named as the flag", async () => {
  expectOneLine(await sandbox.run(["start", "--port", "8o"]), /--port must be a number/);
});

test("a flag wins over the environment, which wins over .env", async () => {
  writeFiles(sandbox.folder, { ".env": "HOSTHOME_DATA_DIR=from-file\nDATABASE_URL=\n" });
  const env = { HOSTHOME_DATA_DIR: "from-env" };
  expectOneLine(await sandbox.run(["db", "url"]), /from-file has no database/);
  expectOneLine(await sandbox.run(["db", "url"], { env }), /from-env has no/);
  expectOneLine(await sandbox.run(["db", "url", "--data-dir", "flag"], { env }), /flag has no/);
});

test.each([".env.example", "docs/operate/running.md"])("%s lists every setting", (file) => {
  const words = readFileSync(join(packageRoot, file), "utf8").split(/\W+/);
  expect(Object.keys(settingsSchema.shape).filter((name) => !words.includes(name))).toEqual([]);
});
