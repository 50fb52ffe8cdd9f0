import type pg from "pg";
import type { Actor } from "./actor.ts";
import { bornYearsAgo } from "./steps.ts";

/** A made-up guest with no device, whose application the coordinator has begun to type. */
export async function seedAssistedGuest(client: pg.ClientBase, coordinator: Actor): Promise<void> {
  const name = "Rowan Okafor";
  const guest = await coordinator.call("add_person", { name, role: "guest" });
  const { rows } = await client.query(
    "select id from app_public.tasks where person_id = $1 and waiting_on is not null",
    [guest.id],
  );
  await coordinator.call("save_form_response", {
    task_id: rows[0].id,
    answers: {
      full_name: name,
      preferred_name: "Rowan",
      pronouns: "they",
      birth_date: bornYearsAgo(20),
      contact_notes: "I have no phone. I come to the drop-in on Tuesdays.",
      housing_urgency: "within_month",
    },
  });
}
