// A database as hosts such as Supabase give it: behind TLS and a pooler, with its extensions already installed.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { globSync, readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { TLSSocket } from "node:tls";
import { simpleParser } from "mailparser";
import { withLogin } from "../../cli/database/connect.ts";
import { expectOneLine, graphql, useSandbox } from "../support/cli.ts";
import { testServer, useTestDatabase } from "../support/database.ts";

const sandbox = useSandbox();
const db = useTestDatabase({ empty: true });
const role = `${testServer.prefix}_pooled`;
const certificate = () => join(sandbox.folder, "ca.pem");
let pooler;
afterEach(() => pooler.close());

/** Speaks TLS, and takes ".project" off the login. */
async function startPooler() {
  const key = join(sandbox.folder, "key.pem");
  const options =
    "req -x509 -newkey rsa:2048 -nodes -subj /CN=made-up -addext subjectAltName=DNS:localhost";
  execFileSync("openssl", [...options.split(" "), "-keyout", key, "-out", certificate()], {
    stdio: "ignore",
  });
  const credentials = { key: readFileSync(key), cert: readFileSync(certificate()) };
  pooler = createServer((socket) =>
    socket
      .on("error", () => {})
      .once("data", () => {
        socket.write("S");
        const client = new TLSSocket(socket, { isServer: true, ...credentials }).on(
          "error",
          () => {},
        );
        client.once("data", (first) => {
          const startup = Buffer.from(
            first.toString("latin1").replace(".project\0", "\0"),
            "latin1",
          );
          startup.writeInt32BE(startup.length);
          const server = connect(Number(new URL(db.ownerUrl).port), "127.0.0.1").on(
            "error",
            () => {},
          );
          server.write(startup);
          client.pipe(server).pipe(client);
        });
      }),
  );
  await once(pooler.listen(0, "127.0.0.1"), "listening");
  return (url, search) =>
    Object.assign(new URL(url), { host: `localhost:${pooler.address().port}`, search }).href;
}

test("someone can join on a hosted database", async () => {
  const pooled = await startPooler();
  await db.owner.query(`create schema extensions; create extension pgcrypto schema extensions;
    create extension unaccent schema extensions; create extension btree_gist schema extensions`);
  const search = `sslmode=require&sslrootcert=${certificate()}`;
  const env = {
    DATABASE_URL: pooled(db.ownerUrl, search),
    GATEWAY_DATABASE_URL: pooled(withLogin(db.ownerUrl, `${role}.project`, "secret"), search),
  };
  expect(await sandbox.run(["migrate"], { env })).toMatchObject({ status: 0, stderr: "" });
  const roles = await db.owner.query(
    "select rolname from pg_roles where starts_with(rolname, $1)",
    [role],
  );
  expect(roles.rows).toEqual([{ rolname: role }]);

  await sandbox.run(
    "provider create --slug homes --name Homes --admin-email zoe@example.org".split(" "),
    { env },
  );
  const [mail] = globSync(join(sandbox.folder, "data/mail/*.eml"));
  const [, token] = (await simpleParser(readFileSync(mail))).text.match(/#token=(\w+)/);
  const gateway = sandbox.spawn(["gateway", "--port", "0"], { env });
  const [, url] = await gateway.printed(/(http:\S+)\/graphql/);
  const { acceptInvitation } = await graphql(
    url,
    `mutation { acceptInvitation(input: { token: "${token}", password: "a made-up long phrase" }) { session { token } } }`,
  );
  expect(acceptInvitation.session.token).toBeTruthy();
  await gateway.stop("SIGTERM");
  const { rows } = await db.owner.query("select app_hidden.search_words('Øyvind') as words");
  expect(rows).toEqual([{ words: "oyvind" }]);
});

test.each([
  ["sslmode=require", /self.signed.*Add sslrootcert=FILE/],
  ["sslmode=verify-full&sslrootcert=system", /self.signed.*Add sslrootcert=FILE/],
  ["sslrootcert=missing.pem", /Cannot use DATABASE_URL.*missing.pem/],
])("%s says what to change", async (search, advice) => {
  const pooled = await startPooler();
  expectOneLine(
    await sandbox.run(["migrate"], { env: { DATABASE_URL: pooled(db.ownerUrl, search) } }),
    advice,
  );
});
