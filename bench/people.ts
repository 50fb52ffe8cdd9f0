import { withClient } from "../cli/database/connect.ts";

export interface Caller {
  token: string;
  name: string;
  taskId: string;
}

/** Who can be asked for. `p` is the person, `t` their open task and `r` its draft. */
const kinds = {
  anyGuest: "p.role = 'guest'",
  begun: "p.role = 'guest' and cardinality(r.problems) > 0",
  readyToSubmit: "p.role = 'guest' and cardinality(r.problems) = 0",
  coordinator: "p.role = 'coordinator'",
};

/** Signs in up to 3,000 people of a kind, from every provider whose slug fits, in a fixed random order. */
export function signIn(ownerUrl: string, kind: keyof typeof kinds, slug = "%"): Promise<Caller[]> {
  return withClient(ownerUrl, async (db) => {
    const { rows } = await db.query<Caller>(
      `select (app_private.start_session(id)).token, name, task_id as "taskId" from (
         select p.id, p.name, t.id as task_id from app_public.people p
         join app_public.providers o on o.id = p.provider_id
         left join app_public.tasks t on t.person_id = p.id and t.waiting_on is not null
         left join app_public.form_responses r on r.task_id = t.id and r.status = 'draft'
         where o.slug like $1 and ${kinds[kind]} order by md5(p.id::text) limit 3000) chosen`,
      [slug],
    );
    return rows;
  });
}

/** Each in turn, round and round. */
export function inTurn<T>(items: T[]): () => T {
  let turn = 0;
  return () => items[turn++ % items.length];
}
