import { anyStaff, INVOKER, ownOrStaff, signedIn } from "../personas.ts";

// The guest reads it too while the meeting is open: see test/sql/meetings/host_times.sql.
export const relations = { "app_public.host_availabilities": ownOrStaff };

// hana's application stands in for her side of a joint meeting.
const atJointMeeting = `
  set local session_replication_role = replica;
  update app_public.tasks
  set kind = 'meeting', form_code = null, joint = true, match_id = test.match('gail'), status = 'start',
    waiting_on = 'other_party', completed_at = null
  where id = test.task('hana', 'apply');
  reset session_replication_role`;

export const functions = {
  "app_hidden.suits_host": INVOKER,
  "app_public.preview_slot_range": [anyStaff, "current_date + 9, '10:00', 30"],
  "app_public.offer_slot_range": [anyStaff, "current_date + 9, '10:00', 30"],
  // It answers anyone, but with nothing for a task out of reach.
  "app_public.tasks_offered_times": [[...signedIn, "anonymous"], "null"],
  "app_public.set_suitable_times": [["host"], "test.task('hana', 'apply'), '{}'", atJointMeeting],
};
