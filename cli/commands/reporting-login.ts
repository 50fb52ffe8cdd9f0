import { randomBytes } from "node:crypto";
import pg from "pg";
import { lockSql } from "../database/apply-sql.ts";
import { inTransaction, withLogin } from "../database/connect.ts";
import { addToLedger, objectsMadeBy } from "../database/objects.ts";
import { changeRoles, ensureRole, roleExists } from "../database/roles.ts";
import { UserError } from "../../formats/errors.ts";
import { withProvider, type ProviderOptions } from "../with-provider.ts";

interface Options extends ProviderOptions {
  name?: string;
  includeRestricted?: boolean;
}

/** Conveniences, which a session can change. What it may read is decided by grants and policies. */
const SESSION_DEFAULTS = [
  "search_path = reporting",
  "default_transaction_read_only = on",
  // An open transaction would hold up `migrate`, and every request behind it.
  "statement_timeout = '2min'",
  "idle_in_transaction_session_timeout = '1min'",
];

function loginName({ provider, name }: Options): string {
  const login = name ?? `reporting_${provider.replaceAll("-", "_")}`.slice(0, 63);
  if (/^(?!pg_)[a-z][a-z\d_]{0,62}$/.test(login)) return login;
  throw new UserError("--name must be up to 63 lower-case letters, digits and _, a letter first.");
}

export function create(options: Options): Promise<void> {
  const { provider, includeRestricted = false } = options;
  return withProvider(options, async (client, providerId, ownerUrl) => {
    const login = loginName(options);
    const role = pg.escapeIdentifier(login);
    const password = randomBytes(24).toString("hex");
    if (await roleExists(client, login)) {
      throw new UserError(`The server has a role ${login} already. Revoke it, or give a --name.`);
    }
    await ensureRole(client, "hosthome_reporting");
    await inTransaction(client, async () => {
      await lockSql(client);
      const rest = ` connection limit 10 password ${pg.escapeLiteral(password)}`;
      await changeRoles(client, `create role ${role} login in role hosthome_reporting`, rest);
      for (const each of SESSION_DEFAULTS) await client.query(`alter role ${role} set ${each}`);
      const add = "select app_private.add_reporting_login($1, $2, $3)";
      const values = [providerId, login, includeRestricted];
      await addToLedger(client, await objectsMadeBy(client, () => client.query(add, values)));
    });
    const url = new URL(withLogin(ownerUrl, login, password));
    for (const key of ["user", "password", "sslpassword"]) url.searchParams.delete(key);
    console.error(
      `${login} reads the submitted answers of ${provider}, ${includeRestricted ? "INCLUDING" : "except"} ` +
        `restricted ones. The password is shown only now.`,
    );
    console.log(url.href);
  });
}

export function list(options: Options): Promise<void> {
  return withProvider(options, async (client, providerId) => {
    const { rows } = await client.query(
      "select *, created_at::date::text as day from app_private.reporting_logins where provider_id = $1 order by name",
      [providerId],
    );
    if (rows.length === 0) console.log(`${options.provider} has no reporting login.`);
    for (const { name, day, reads_restricted } of rows) {
      const state = (await roleExists(client, name))
        ? ""
        : "; its role is gone, so create it again";
      const reach = reads_restricted ? "INCLUDING" : "except";
      console.log(`${name}: made ${day}; all answers, ${reach} restricted ones${state}`);
    }
  });
}

export function revoke(options: Options): Promise<void> {
  return withProvider(options, async (client, providerId) => {
    const login = loginName(options);
    // This alone ends its access, in open sessions too, so it commits whatever becomes of the role.
    const { rows } = await client.query(
      "select app_private.remove_reporting_login($1, $2) as was_there",
      [providerId, login],
    );
    if (!rows[0].was_there) throw new UserError(`${options.provider} has no login ${login}.`);
    // A transaction that keeps an older snapshot would still see the row. Not every owner may end it.
    await client.query(`grant ${pg.escapeIdentifier(login)} to current_user`).catch(() => {});
    await client
      .query("select pg_terminate_backend(pid) from pg_stat_activity where usename = $1", [login])
      .catch(() => console.error(`hosthome: warning: ask your DBA to end its open sessions.`));
    console.log(`Revoked ${login}.`);
    await changeRoles(client, `drop role if exists ${pg.escapeIdentifier(login)}`);
  });
}
