import {
  anyAdmin,
  anyone,
  CLOSED,
  INVOKER,
  ownOnly,
  ownOrStaff,
  signedIn,
  staff,
} from "../personas.ts";

export const relations = {
  "app_public.notifications": ownOnly,
  "app_public.deliveries": ownOrStaff,
  "app_public.personal_details": ownOrStaff,
  "app_public.reach_choices": ownOrStaff,
  "app_private.provider_texts": CLOSED,
  "app_private.sms_consents": CLOSED,
  "app_private.verified_phones": CLOSED,
  "app_private.outbox": CLOSED,
  "app_private.message_texts": CLOSED,
};

export const functions = {
  "app_public.mark_notifications_read": [signedIn, ""],
  "app_public.unread_notification_count": INVOKER,
  "app_public.message_texts": [anyAdmin, ""],
  "app_public.set_message_text": [anyAdmin, `'welcome', '"Hello"', '"Welcome"'`],
  "app_public.add_message_text": [anyAdmin, `'Welcome', '"Hello"', '"Welcome"'`],
  "app_public.preview_message": [anyAdmin, "'reminder'"],
  "app_public.send_test_message": [anyAdmin, ""],
  "app_public.reset_message_text": [anyAdmin, "'reminder'"],
  "app_public.set_sms_opt_in": [signedIn, "false"],
  // It answers null to those who may not know, as test/sql/notifications/sms.sql shows.
  "app_public.people_sms_opt_in": [anyone, "null"],
  // Likewise, as test/sql/notifications/reach.sql shows.
  "app_public.people_reach": [anyone, "null"],
  "app_public.set_reach": [["guest", "coordinator", "admin"], "'{}', person_id => test.id('gia')"],
  "app_public.people_details": INVOKER,
  "app_public.personal_details_age": INVOKER,
  "app_public.retry_delivery": [staff, "test.row_of('app_public.deliveries', 'gia')"],
};
