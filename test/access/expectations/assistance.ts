import { anyone, CLOSED, participants } from "../personas.ts";

const entrusted = ["coordinator", "admin"];
const task = "test.task('gus')";
const allowed = `
  select test.become('gus'), app_public.allow_assistance(true), test.become('cora');
  select app_public.save_form_response(${task}, test.answers() - 'sign')`;
const handedOver = `${allowed}; select test.hand_over('cora', ${task})`;
// cora and ada each have a loose upload of this name.
const papers = `${allowed}; select test.upload(h, 'paper.pdf') from unnest('{cora, ada}'::text[]) h`;
const grant = "current_setting('test.grant')";

export const relations = {
  "app_hidden.response_typists": {
    participant: "r.response_id in (select id from app_public.form_responses where person_id = ME)",
    staff: "r.response_id in (select id from app_public.form_responses where status = 'submitted')",
    secret: ["revision", "typed"],
  },
  "app_private.signing_grants": CLOSED,
};

// Those that anyone may call give nothing to the wrong caller, as assistance.test.ts shows.
export const functions = {
  "app_public.allow_assistance": [participants, "true"],
  "app_public.people_can_assist": [anyone, "null"],
  "app_public.tasks_can_assist": [anyone, "null"],
  "app_public.tasks_assisted_draft": [anyone, "null"],
  "app_public.tasks_kept_fields": [anyone, "null"],
  "app_public.tasks_lines_to_sign": [anyone, "null"],
  "app_public.form_responses_typed_by": [anyone, "null"],
  "app_public.forms_definition_in": [anyone, "null, 'es'"],
  "app_public.agreements_document": [anyone, "null, 'es'"],
  "app_hidden.is_assisted_draft": [anyone, "test.response('gus')"],
  "app_public.hand_over": [entrusted, `${task}, test.revision(${task})`, allowed],
  "app_public.sign_on_paper": [
    entrusted,
    `${task}, test.revision(${task}), '{"sign": "Gus"}', (select id from app_public.files where name = 'paper.pdf')`,
    papers,
  ],
  "app_public.document_to_sign": [anyone, grant, handedOver],
  "app_public.sign_in_person": [anyone, `${grant}, '{"sign": "Gus"}'`, handedOver],
};
