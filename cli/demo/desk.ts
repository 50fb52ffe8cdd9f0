import type pg from "pg";
import type { Actor } from "./actor.ts";

/** Two made-up guests who have no mailbox: one with a name alone, and one who signs in by username. */
export async function seedDeskGuests(
  client: pg.ClientBase,
  coordinator: Actor,
  { username, password }: { username: string; password: string },
): Promise<void> {
  await coordinator.call("add_person", { name: "Dakota Ferris", role: "guest" });
  const guest = await coordinator.call("add_person", { name: "Sasha Imani", role: "guest" });
  const { token } = await coordinator.call("create_sign_in_link", { person_id: guest.id });
  await client.query("select set_config('hosthome.token', '', true)");
  await client.query("select app_public.use_sign_in_link($1, $2, $3)", [token, username, password]);
  await client.query("select app_private.end_sessions($1)", [guest.id]);
}
