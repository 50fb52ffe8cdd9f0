import { setTimeout as sleep } from "node:timers/promises";
import { pino } from "pino";
import type { Program } from "../../cli/program.ts";
import { startGateway, type GatewayOptions } from "../../gateway/server.ts";
import { startWorker, type WorkerOptions } from "../../tasks/worker.ts";
import { createClient, type Client } from "./api-client.ts";
import { createTestDatabase } from "./database.ts";
import { startMailServer, tokenIn } from "./mail.ts";
import { unvettedProgram } from "../../bench/seed/unvetted-program.ts";

export const PASSWORD = "a made-up passphrase";

export interface Person extends Client {
  id: string;
  email: string;
}

export interface ApiOptions {
  /** Run as the owner before the gateway reads the schema. */
  sql?: string;
  gateway?: Partial<GatewayOptions>;
  worker?: Partial<WorkerOptions>;
}

/** These tests set hundreds of passwords. test/sql/accounts/passwords.sql checks the real cost. */
const QUICK_HASHES = `
  create or replace function app_private.hash_password(password text) returns text language sql as $$
    select app_private.crypt(app_private.password_digest(password), app_private.bcrypt_salt(4))
  $$`;

/** Waits for something that the worker does. */
export async function until<T>(what: string, check: () => T | Promise<T>) {
  for (let tries = 0; tries < 1500; tries++) {
    const result = await check();
    if (result) return result;
    await sleep(20);
  }
  throw new Error(`Gave up waiting until ${what}.`);
}

/** A gateway, a worker and an SMTP server on a database of their own. */
async function startApi(options: ApiOptions = {}) {
  const database = await createTestDatabase();
  await database.owner.query(QUICK_HASHES);
  if (options.sql) await database.owner.query(options.sql);
  const logs: string[] = [];
  const logger = pino({ level: "debug" }, { write: (line) => void logs.push(line) });
  const smtp = await startMailServer();
  const gateway = await startGateway({
    databaseUrl: database.gatewayUrl,
    host: "127.0.0.1",
    port: 0,
    graphiql: false,
    rateLimit: false,
    logger,
    ...options.gateway,
  });
  const { url } = gateway;
  const worker = await startWorker({
    databaseUrl: database.ownerUrl,
    publicUrl: url,
    smtpUrl: smtp.url,
    mailFrom: "Hosthome <no-reply@example.org>",
    mailDir: "unused",
    logger,
    ...options.worker,
  });
  const anonymous = createClient(url);
  let serial = 0;

  /** Waits until every message and PDF has been tried at least once, and none is under way. */
  const settle = () =>
    until("the queue is idle", async () => {
      const busy = await database.owner.query(
        `select from graphile_worker.jobs
         where task_identifier in ('deliver', 'render_response', 'render_agreement')
           and (locked_at is not null or run_at <= now())`,
      );
      return busy.rowCount === 0;
    });

  /** All that an address has received, once the queue is idle. */
  async function mailTo(email: string) {
    await settle();
    return smtp.received.filter(({ recipients }) => recipients.includes(email));
  }

  /** Follows the latest link mailed to an address, and chooses PASSWORD. */
  async function accept(email: string): Promise<Person> {
    const token = tokenIn((await mailTo(email)).at(-1)!);
    const data = await anonymous.run("AcceptInvitation", { token, password: PASSWORD });
    const client = createClient(url, data.acceptInvitation.session.token);
    return { ...client, email, id: (await client.run("Me")).currentPerson.id };
  }

  return {
    url,
    database,
    smtp,
    logs,
    anonymous,
    settle,
    mailTo,
    accept,
    withToken: (token: string) => createClient(url, token),

    /** A new provider, with its checklist put away. Returns its admin, signed in. */
    async createProvider(program: Program = unvettedProgram(), name = "Made-up Homes") {
      const email = `admin${++serial}@example.org`;
      await database.owner.query("select app_private.create_provider($1, $2, $3, $4)", [
        `homes-${serial}`,
        name,
        email,
        program,
      ]);
      await database.owner.query(
        `insert into app_private.checklists (provider_id, is_put_away)
         select provider_id, true from app_public.people where email = $1`,
        [email],
      );
      return accept(email);
    },

    /** Someone whom `inviter` invited and who accepted, signed in. */
    async join(inviter: Client, role: string, name = `Made-up ${role.toLowerCase()}`) {
      const email = `${role.toLowerCase()}${++serial}@example.org`;
      await inviter.run("Invite", { email, name, role });
      return accept(email);
    },

    async stop() {
      await Promise.all([gateway.stop(), worker.stop()]);
      await Promise.all([smtp.stop(), database.drop()]);
    },
  };
}

/** An API for this file or `describe` block. Its fields are set before the first test. */
export function useApi(options?: ApiOptions) {
  const api = {} as Awaited<ReturnType<typeof startApi>>;
  beforeAll(async () => void Object.assign(api, await startApi(options)));
  afterAll(() => api.stop?.());
  return api;
}
