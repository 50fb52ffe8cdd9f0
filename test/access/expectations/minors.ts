import { anyAdmin, anyone, CLOSED, INVOKER, staff } from "../personas.ts";

export const relations = { "app_private.guest_hold_reasons": CLOSED };

export const functions = {
  "app_public.set_ages_served": [anyAdmin, "16, 25"],
  "app_hidden.is_for_admins": INVOKER,
  "app_public.guest_hold_task": INVOKER,
  "app_public.guest_hold_title": [anyone, "('too_young', null)"],
  "app_public.withdraw_consent": [
    staff,
    "test.id('minna'), 'The guardian rang'",
    "select test.add_minor_with_consent('minna')",
  ],
  // It gives nothing, rather than an error, to those who may not know: see test/sql/safeguarding/ages.sql.
  "app_public.people_guest_holds": [
    anyone,
    "jsonb_populate_record(null::app_public.people, jsonb_build_object('id', test.id('gia')))",
  ],
};
