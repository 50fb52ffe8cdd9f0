import { CLOSED, ownOnly, ownOrStaff, signedIn, staff } from "../personas.ts";

export const relations = {
  "app_public.notifications": ownOnly,
  "app_public.deliveries": ownOrStaff,
  "app_private.outbox": CLOSED,
  "app_private.message_texts": CLOSED,
};

export const functions = {
  "app_public.mark_notifications_read": [signedIn, ""],
  "app_public.retry_delivery": [staff, "test.row_of('app_public.deliveries', 'gia')"],
};
