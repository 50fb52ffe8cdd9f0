import { anyone, staff, staffOnly } from "../personas.ts";

const followUp = "test.exit_follow_up()";
const open = `
  select app_private.publish_form_version(test.provider(), '{"code": "after", "title": "After", "sections": [{"ref": "main",
    "fields": [{"ref": "housing", "type": "choice", "title": "Where",
      "choices": [{"value": "own_housing", "label": "Own"}, {"value": "shelter", "label": "Shelter"}]}]}]}');
  select app_private.publish_rule_set(test.provider(), app_private.match_settings(test.provider())
    || '{"followUps": {"afterDays": [30], "form": "after", "housingField": "housing"}}');
  update app_public.exit_follow_ups set status = 'open', lives_in = null where id = ${followUp}`;

export const relations = {
  "app_public.exit_follow_ups": staffOnly,
};

export const functions = {
  "app_public.send_exit_follow_up": [staff, followUp, open],
  "app_public.record_exit_follow_up": [staff, followUp, open],
  "app_public.stop_exit_follow_ups": [staff, followUp, open],
  "app_public.exit_follow_ups_actions": [anyone, "null"],
};
