import { anyAdmin, CLOSED } from "../personas.ts";

export const relations = { "app_private.drafts": CLOSED };

const begun = `array[('form', 'begun', encode(sha256('{"code": "begun"}'), 'hex'), null)::app_public.draft_choice]`;
const ready = `array[('form', 'ready', encode(sha256(convert_to(test.ready_form()::text, 'UTF8')), 'hex'), null)::app_public.draft_choice]`;
const program = `'{"forms": [{"code": "offered"}]}'`;

// Each acts on the caller's own provider.
export const functions = {
  "app_public.program_parts": [anyAdmin, ""],
  "app_public.save_draft": [anyAdmin, `'form', 'new', '{"code": "new"}'`],
  "app_public.discard_draft": [anyAdmin, "'form', 'intake', ''"],
  "app_public.check_draft": [anyAdmin, "'form', 'intake'"],
  "app_public.review_drafts": [anyAdmin, begun],
  "app_public.publish_drafts": [anyAdmin, ready],
  "app_public.compare_definitions": [anyAdmin, "'form', '{}', '{}'"],
  "app_public.program_additions": [anyAdmin, program],
  "app_public.take_additions": [anyAdmin, `${program}, '{form/offered/part/}'`],
};
