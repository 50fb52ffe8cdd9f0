import type { Step } from "./steps.ts";

/** The first check-ins fall due, and the guest answers that they do not feel safe. */
export const feelUnsafe: Step = async ({ person, owner }) => {
  await owner.query(
    `select app_private.ask_for_check_in(m, p)
     from app_public.matches m join app_public.people p on p.id in (m.guest_id, m.host_id)
     where m.guest_id = $1 and m.live`,
    [person.id],
  );
  const task_id: string = (await person.call("current_task")).id;
  const answers = { going: 2, feels_safe: false, wants_call: true };
  await person.call("save_form_response", { task_id, answers });
  await person.call("submit_form_response", { task_id });
};

export function raiseConcern(text: string): Step {
  return ({ person }) => person.call("raise_concern", { text });
}

/** The renewal of a host's background check fails. */
export function failRenewal(hostName: string): Step {
  return async ({ coordinator, others, owner }) => {
    const { rows } = await owner.query(
      "select id from app_public.tasks where person_id = $1 and ref = 'background_check'",
      [others.get(hostName)!.id],
    );
    const record = { task_id: rows[0].id, outcome: "failed", evidence: "A made-up report." };
    await coordinator.call("record_check", record);
  };
}
