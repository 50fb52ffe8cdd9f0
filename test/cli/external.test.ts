import { readdirSync } from "node:fs";
import { withDatabase, withLogin } from "../../cli/database/connect.ts";
import { expectOneLine, graphql, useSandbox } from "../support/cli.ts";
import { testServer, useTestDatabase } from "../support/database.ts";

const sandbox = useSandbox();
const db = useTestDatabase();
const empty = useTestDatabase({ empty: true });
const { prefix } = testServer;

test("an owner who is no superuser migrates, and the gateway needs only its own login", async () => {
  const name = `${prefix}_plain`;
  await db.owner.query(`create role ${name} login createrole password 'owner'`);
  await db.owner.query(
    `grant hosthome_api to ${name} with admin option; grant ${name} to current_user`,
  );
  await db.owner.query(`create database ${name} owner ${name}`);
  const DATABASE_URL = withLogin(withDatabase(db.ownerUrl, name), name, "owner");
  const GATEWAY_DATABASE_URL = withLogin(DATABASE_URL, `${prefix}_new`, "it's p@ss/word");

  const migrated = await sandbox.run(["migrate"], { env: { DATABASE_URL, GATEWAY_DATABASE_URL } });
  expect(migrated).toMatchObject({ status: 0, stderr: "" });

  const gateway = sandbox.spawn(["gateway", "--port", "0"], { env: { GATEWAY_DATABASE_URL } });
  const [, url] = await gateway.printed(/(http:\S+)\/graphql/);
  expect(await graphql(url, "{ currentPerson { id } }")).toEqual({ currentPerson: null });
  expect(await gateway.stop("SIGTERM")).toMatchObject({ status: 0 });
  expect(readdirSync(sandbox.folder)).toEqual([]);
});

test.each(["migrate", "gateway", "start"])(
  "%s refuses the owner as the gateway's login",
  async (command) => {
    const env = { DATABASE_URL: db.ownerUrl, GATEWAY_DATABASE_URL: db.ownerUrl, PORT: "0" };
    expectOneLine(
      await sandbox.run([command], { env }),
      /GATEWAY_DATABASE_URL (is a superuser|owns)/,
    );
  },
);

test("a login that can make itself more powerful is refused", async () => {
  await db.owner.query(`create role ${prefix}_maker login createrole`);
  const env = {
    DATABASE_URL: db.ownerUrl,
    GATEWAY_DATABASE_URL: withLogin(db.ownerUrl, `${prefix}_maker`, "x"),
  };
  expectOneLine(await sandbox.run(["migrate"], { env }), /can create roles/);
});

test("a wrong DATABASE_URL gets one line, without its password", async () => {
  const env = { DATABASE_URL: withLogin(db.ownerUrl, `${prefix}_unknown`, "hunter2"), PORT: "0" };
  const result = await sandbox.run(["start"], { env });
  expectOneLine(result, /^hosthome: Cannot connect to DATABASE_URL \(.+:\d+\/hosthome_test/);
  expect(result.stderr).not.toContain("hunter2");
});

test("start asks for the gateway's login when only the owner is given", async () => {
  const env = { DATABASE_URL: db.ownerUrl, PORT: "0" };
  expectOneLine(await sandbox.run(["start"], { env }), /Set GATEWAY_DATABASE_URL/);
});

test.each(["worker", "gateway", "provider create --slug s --name N --admin-email a@example.org"])(
  "%s asks for a migration first",
  async (command) => {
    const env = { DATABASE_URL: empty.ownerUrl, GATEWAY_DATABASE_URL: empty.gatewayUrl, PORT: "0" };
    expectOneLine(await sandbox.run(command.split(" "), { env }), /Run "hosthome migrate"/);
  },
);
