import { anyone, CLOSED, signedIn } from "../personas.ts";

const message = "test.row_of('app_public.thread_messages', 'gia')";
const allHavePhones = "update app_public.people set phone = '+12025550143'";
const allAwaitCodes = `${allHavePhones};
  insert into app_private.phone_codes (person_id, provider_id, phone, code_hash)
  select id, provider_id, phone, '' from app_public.people`;

export const relations = {
  "app_public.thread_messages": {
    participant: "r.person_id = ME",
    staff: "r.person_id in (select id from app_public.people where coordinator_id = ME)",
    admin: "true",
  },
  "app_private.phone_codes": CLOSED,
  "app_private.missing_channels": CLOSED,
};

export const functions = {
  "app_public.send_message": [
    ["guest", "coordinator", "admin"],
    "'Hello', test.id('gia')",
    "select test.give_password('gia')",
  ],
  "app_public.mark_thread_read": [["guest", "coordinator", "admin"], message],
  "app_public.mark_no_answer_needed": [["coordinator", "admin"], message],
  "app_public.set_notice_method": [signedIn, "'email'"],
  "app_public.send_phone_code": [signedIn, "", allHavePhones],
  "app_public.verify_phone": [signedIn, "'wrong'", allAwaitCodes],
  // These give nothing to those who may not know, as test/sql/threads/ and test/sql/notifications/ show.
  "app_public.unanswered_messages": [anyone, ""],
  "app_public.thread_messages_author_name": [anyone, "null"],
  "app_public.people_can_be_messaged": [anyone, "null"],
  "app_public.people_notice_settings": [anyone, "null"],
  "app_public.alerts_missed_notices": [anyone, "null"],
};
