import type pg from "pg";

/** Someone signed in, who calls the API's functions just as the gateway would for them. */
export interface Actor {
  id: string;
  name: string;
  email: string;
  /** The first row that `app_public.NAME(args)` returns. */
  call(name: string, args?: Record<string, unknown>): Promise<pg.QueryResultRow>;
}

export type Person = Omit<Actor, "call">;

/** Does what accepting the invitation would, whose link only exists once it has been mailed. */
export async function join(
  client: pg.ClientBase,
  person: Person,
  password: string,
): Promise<Actor> {
  await client.query("select set_config('hosthome.token', '', true)");
  // The password is 64 random bits, which need no slow hash, and there are dozens to set.
  await client.query(
    `insert into app_private.passwords (person_id, provider_id, hash)
     select id, provider_id, app_private.crypt(app_private.password_digest($2), app_private.bcrypt_salt(4))
     from app_public.people where id = $1`,
    [person.id, password],
  );
  await client.query("select app_private.activate_person($1)", [person.id]);
  const session = await client.query("select token from app_private.start_session($1)", [
    person.id,
  ]);
  return actingAs(client, person, session.rows[0].token);
}

/** The token is that of a session of theirs. Calls must be in a transaction. */
export function actingAs(client: pg.ClientBase, person: Person, token: string): Actor {
  return {
    ...person,
    async call(name, args = {}) {
      await client.query("select set_config('hosthome.token', $1, true)", [token]);
      const list = Object.keys(args).map((key, i) => `${key} => $${i + 1}`);
      const text = `select * from app_public.${name}(${list.join(", ")})`;
      return (await client.query(text, Object.values(args))).rows[0];
    },
  };
}
