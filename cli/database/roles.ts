import pg from "pg";
import { errorCode, UserError } from "../../formats/errors.ts";

const INSUFFICIENT_PRIVILEGE = "42501";
/** Roles belong to the whole server, so a migration of another database may get there first. */
const ALREADY_DONE = ["42710", "23505"];

/** `summary` is the command as a DBA should be told it: without any password. */
export async function changeRoles(
  client: pg.ClientBase,
  summary: string,
  rest = "",
): Promise<void> {
  try {
    await client.query(summary + rest);
  } catch (error) {
    if (errorCode(error) === INSUFFICIENT_PRIVILEGE) {
      throw new UserError(`The login of DATABASE_URL may not run "${summary}". Ask your DBA to.`, {
        cause: error,
      });
    }
    if (!ALREADY_DONE.includes(errorCode(error) ?? "")) throw error;
  }
}

export async function roleExists(client: pg.ClientBase, name: string): Promise<boolean> {
  return (await client.query("select from pg_roles where rolname = $1", [name])).rowCount === 1;
}

async function hasApiRights(client: pg.ClientBase, login: string): Promise<boolean> {
  const { rows } = await client.query("select pg_has_role($1, 'hosthome_api', 'usage')", [login]);
  return rows[0].pg_has_role;
}

/** The roles that grants and policies name. */
export async function ensureRole(
  client: pg.ClientBase,
  name: "hosthome_api" | "hosthome_reporting",
): Promise<void> {
  if (!(await roleExists(client, name))) await changeRoles(client, `create role ${name} nologin`);
}

/** Privacy rests on row security, so the gateway must not log in as anyone who can get round it. */
export async function refusePowerfulLogin(client: pg.ClientBase, login: string): Promise<void> {
  const { rows } = await client.query(
    `select case
       when bool_or(r.rolsuper) then 'is a superuser'
       when bool_or(r.rolbypassrls) then 'bypasses row security'
       when bool_or(r.oid in (
         select datdba from pg_database where datname = current_database()
         union select nspowner from pg_namespace where nspname = 'app_public'
       )) then 'owns the database'
       when bool_or(r.rolcreaterole) then 'can create roles'
     end as fault
     from pg_roles r where pg_has_role($1, r.oid, 'member')`,
    [login],
  );
  if (rows[0].fault) {
    throw new UserError(
      `The login "${login}" of GATEWAY_DATABASE_URL ${rows[0].fault}. ` +
        `Name a new login there, and "hosthome migrate" will create it.`,
    );
  }
}

/** A pooler such as Supabase's takes `role.project`, and signs in as `role`. */
async function roleOf(client: pg.ClientBase, login: string): Promise<string> {
  return (await roleExists(client, login)) ? login : login.replace(/\.[^.]*$/, "");
}

/** Creates the gateway's login if it is missing. An existing login keeps its password. */
export async function ensureGatewayLogin(client: pg.Client, gatewayUrl: string): Promise<void> {
  const { user = "", password } = new pg.Client({ connectionString: gatewayUrl });
  const login = await roleOf(client, user);
  const role = pg.escapeIdentifier(login);
  if (!(await roleExists(client, login))) {
    const withPassword = password ? ` password ${pg.escapeLiteral(password)}` : "";
    await changeRoles(client, `create role ${role} login`, withPassword);
  }
  await refusePowerfulLogin(client, login);
  if (!(await hasApiRights(client, login))) {
    await changeRoles(client, `grant hosthome_api to ${role}`);
  }
  const { rows } = await client.query("select quote_ident(current_database()) as name");
  await client.query(`grant connect on database ${rows[0].name} to ${role}`);
}
