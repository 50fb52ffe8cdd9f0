// The steps that are done by someone other than the person: staff, an outsider or a second approver.
import { loadExampleAnswers } from "../program.ts";
import type { Scene, Task } from "./steps.ts";

/** Each outsider who was asked for the task answers by their link, or only so many of them do. */
export async function hearFromOutsiders(
  { owner }: Scene,
  task: Task,
  most?: number,
): Promise<void> {
  const { rows } = await owner.query(
    `select q.name, f.code, app_private.mint_request_token(q.id) as token
     from (select * from app_public.form_requests where task_id = $1 and status = 'sent' order by name limit $2) q
     join app_public.forms f on f.id = q.form_id`,
    [task.id, most],
  );
  for (const { name, code, token } of rows) {
    const answers = loadExampleAnswers(code);
    if (answers.signature) answers.signature = { agreed: true, name };
    if (answers.legal_name) answers.legal_name = name;
    await owner.query("select app_public.save_form_request($1, $2)", [token, answers]);
    await owner.query("select app_public.submit_form_request($1)", [token]);
  }
}

export async function fillInAsStaff({ coordinator }: Scene, task: Task): Promise<void> {
  const answers = loadExampleAnswers(task.form_code);
  await coordinator.call("save_form_response", { task_id: task.id, answers });
  await coordinator.call("submit_form_response", { task_id: task.id });
}

/** The host passes, and so does each other adult who has agreed to this check. */
export async function passCheck(scene: Scene, task: Task): Promise<void> {
  await hearFromOutsiders(scene, task);
  const { rows: adults } = await scene.owner.query(
    "select m.id from app_public.tasks t, app_private.checked_members(t) m where t.id = $1",
    [task.id],
  );
  for (const member_id of [null, ...adults.map(({ id }) => id)]) {
    await scene.coordinator.call("record_check", {
      task_id: task.id,
      outcome: "passed",
      member_id,
    });
  }
}

/** The coordinator recorded the checks, so the admin approves. */
export async function approveFile({ admin, owner }: Scene, task: Task): Promise<void> {
  const { rows } = await owner.query(
    "select app_private.file_version(t) from app_public.tasks t where t.id = $1",
    [task.id],
  );
  await admin.call("decide_approval", { task_id: task.id, decision: "approve", ...rows[0] });
}
