import type pg from "pg";
import type { Actor } from "./actor.ts";

/** Made-up contacts with a guest in a stay: a call that was missed, and a visit with an open follow-up. */
export async function seedContacts(client: pg.ClientBase, coordinator: Actor): Promise<void> {
  const { rows } = await client.query(
    `select m.guest_id, (app_private.provider_today(m.provider_id) + 2)::text as follow_up_on
     from app_public.matches m join app_public.people g on g.id = m.guest_id
     where g.coordinator_id = $1 and m.status = 'staying' order by m.created_at desc, g.name desc limit 1`,
    [coordinator.id],
  );
  const { guest_id: person_id, follow_up_on } = rows[0];
  await coordinator.call("log_contact", { person_id, channel: "phone", reached: false });
  await coordinator.call("log_contact", {
    person_id,
    channel: "in_person",
    reached: true,
    kind: "planning",
    minutes: 45,
    text: "We filled in the college's aid form. Ask whether it was accepted (made up).",
    follow_up_on,
  });
}
