import { loadExampleAnswers } from "../program.ts";
import type pg from "pg";
import type { Actor } from "./actor.ts";

/** A made-up guest with no device, whose application the coordinator has begun to type. */
export async function seedAssistedGuest(client: pg.ClientBase, coordinator: Actor): Promise<void> {
  const name = "Rowan Okafor";
  const guest = await coordinator.call("add_person", { name, role: "guest" });
  const { rows } = await client.query(
    "select id, form_code from app_public.tasks where person_id = $1 and waiting_on is not null",
    [guest.id],
  );
  const { email: _email, phone: _phone, ...example } = loadExampleAnswers(rows[0].form_code);
  const answers = Object.fromEntries(Object.entries(example).slice(0, 8));
  await coordinator.call("save_form_response", {
    task_id: rows[0].id,
    answers: { ...answers, full_name: name, preferred_name: "Rowan" },
  });
}
