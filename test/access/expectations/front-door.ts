import { anyAdmin, anyone, CLOSED, INVOKER, staff, staffOnly } from "../personas.ts";

export const relations = {
  "app_public.referrals": staffOnly,
  "app_private.referral_contents": CLOSED,
  "app_private.front_doors": CLOSED,
};

const waiting = "test.referral('Remy')";
// These give null rather than an error. test/sql/front-door/referrals.sql checks for whom.
const forged = [
  anyone,
  `jsonb_populate_record(null::app_public.referrals, jsonb_build_object('id', ${waiting}))`,
];

export const functions = {
  "app_public.sign_up_guest": [anyone, "'north', 'new@example.org', 'New'"],
  "app_public.public_page": [anyone, "'north'"],
  "app_public.public_form": [anyone, "'north', 'referral'"],
  "app_public.evaluate_public_form": [anyone, "test.ticket()"],
  "app_public.screen_guest": [anyone, `test.ticket('screening'), '{"age": 20}'`],
  "app_public.submit_referral": [anyone, `test.ticket(), '{"name": "New"}'`],
  "app_public.front_door": [anyAdmin, ""],
  "app_public.update_front_door": [anyAdmin, "referrals_open => false"],
  "app_public.waiting_referrals": INVOKER,
  "app_public.referrals_is_overdue": INVOKER,
  "app_public.referrals_answers": forged,
  "app_public.referrals_withheld_fields": forged,
  "app_public.referrals_flags": forged,
  "app_public.referrals_is_urgent": forged,
  "app_public.referrals_staff_actions": forged,
  "app_public.acknowledge_referral": [staff, waiting],
  "app_public.accept_referral": [staff, waiting],
  "app_public.link_referral": [staff, `${waiting}, test.id('gia')`],
  "app_public.decline_referral": [staff, `${waiting}, 'Why'`],
  "app_public.erase_referral": [["admin"], "test.referral('Dell')"],
};
