import { anyone, CLOSED, INVOKER, staff } from "../personas.ts";

export const relations = {
  "app_public.form_requests": { participant: "r.person_id = ME", staff: "true" },
  "app_private.request_links": CLOSED,
};

const asked = `
  select test.become_owner();
  select app_private.ask_outsider(t, 'survey', 'Olga', 'olga@example.org')
  from app_public.tasks t where t.id = test.task('gus');
  select set_config('test.link', test.request_token('Olga'), true)`;
const gusAndStaff = [...staff, "otherGuest"];
const link = "current_setting('test.link')";
const request = "test.request('Olga')";
const agreed = `${asked}; update app_public.form_requests set needs_confirmation = true, is_confirmed = true`;

// outsiders.test.ts tries a link that is used, declined, expired or replaced.
export const functions = {
  "app_hidden.may_fill_in": [anyone, "test.id('gus'), null"],
  "app_public.tasks_can_fill_in": [anyone, "null"],
  "app_public.open_form_request": [anyone, link, asked],
  "app_public.save_form_request": [anyone, `${link}, '{}'`, asked],
  "app_public.submit_form_request": [anyone, link, asked],
  "app_public.decline_form_request": [anyone, link, asked],
  "app_public.send_form_requests": [gusAndStaff, "test.task('gus')"],
  "app_public.stop_form_request": [gusAndStaff, request, agreed],
  "app_public.resend_form_request": [gusAndStaff, request, asked],
  "app_public.replace_form_request": [gusAndStaff, `${request}, 'Olga'`, asked],
  "app_public.take_form_request": [staff, `${request}, '{}'`, asked],
  "app_public.submit_taken_form_request": [staff, request, asked],
  "app_public.erase_form_request": [["admin"], request, asked],
  "app_public.form_requests_actions": [anyone, "null"],
  "app_public.form_requests_is_stuck": [anyone, "null"],
  "app_public.form_requests_response": INVOKER,
  "app_public.tasks_requests": INVOKER,
  "app_public.stuck_form_requests": INVOKER,
};
