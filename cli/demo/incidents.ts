import type pg from "pg";
import { loadExampleAnswers } from "../program.ts";
import type { Actor } from "./actor.ts";

/** Two made-up incidents in a stay: one with its report and an open follow-up, and one whose report is due. */
export async function seedIncident(client: pg.ClientBase, coordinator: Actor): Promise<void> {
  const { rows } = await client.query(
    `select m.id, m.guest_id, (app_private.provider_today(m.provider_id) + 3)::text as due_on
     from app_public.matches m join app_public.people g on g.id = m.guest_id
     where g.coordinator_id = $1 and m.status = 'staying' order by m.created_at, g.name limit 1`,
    [coordinator.id],
  );
  const { id, guest_id, due_on } = rows[0];
  const incident = await coordinator.call("record_incident", {
    person_id: guest_id,
    match_id: id,
    summary: "The guest was locked out for half an hour after a late shift (made up).",
    is_serious: false,
  });
  const task_id: string = incident.report_task_id;
  const answers = loadExampleAnswers("incident-report");
  await coordinator.call("save_form_response", { task_id, answers });
  await coordinator.call("submit_form_response", { task_id });
  await coordinator.call("add_follow_up", {
    incident_id: incident.id,
    text: "Check that the guest has a key to both locks.",
    due_on,
  });
  await coordinator.call("record_incident", {
    person_id: guest_id,
    match_id: id,
    summary: "The guest scalded a hand while cooking (made up).",
    is_serious: false,
  });
}
