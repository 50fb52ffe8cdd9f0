import { anyAdmin, anyone, anyStaff, CLOSED, INVOKER, signedIn } from "../personas.ts";
import { staff, staffOnly } from "../personas.ts";

const myProvider = "r.id = (select provider_id from app_public.people where id = ME)";

export const relations = {
  "app_hidden.error_codes": { participant: "true", staff: "true", anonymous: "true" },
  "app_public.providers": { participant: myProvider, staff: myProvider },
  "app_public.people": {
    participant: "r.id in (ME, test.id('cora'))",
    staff: "r.email is distinct from 'unconfirmed@example.org'",
  },
  "app_public.invitations": staffOnly,
  "app_private.passwords": CLOSED,
  "app_private.sessions": CLOSED,
  "app_private.account_links": CLOSED,
  "app_private.attempts": CLOSED,
};

export const functions = {
  "app_hidden.fail": INVOKER,
  "app_hidden.caller": [anyone, ""],
  "app_hidden.caller_id": INVOKER,
  "app_hidden.caller_provider_id": INVOKER,
  "app_hidden.staff_provider_id": INVOKER,
  "app_hidden.admin_provider_id": INVOKER,
  "app_hidden.is_staff": INVOKER,
  "app_hidden.localize": INVOKER,
  "app_hidden.in_caller_language": INVOKER,
  "app_hidden.look_up_language": [anyone, `'{"en": "Hello"}'`],
  "app_public.current_person": INVOKER,
  "app_hidden.has_lost_its_inviter": INVOKER,
  "app_public.invitations_status": INVOKER,
  "app_public.keep_alive": [anyone, ""],
  "app_public.sign_in": [anyone, "'gia@example.org', 'a wrong password'"],
  "app_public.sign_out": [anyone, ""],
  "app_public.sign_out_everywhere": [signedIn, ""],
  "app_public.host_sign_up_name": [anyone, "'north'"],
  "app_public.sign_up_host": [anyone, "'north', 'new@example.org', 'New'"],
  "app_public.accept_invitation": [anyone, "'a wrong token', 'a long password'"],
  "app_public.request_password_reset": [anyone, "'gia@example.org'"],
  "app_public.reset_password": [anyone, "'a wrong token', 'a long password'"],
  "app_public.change_password": [signedIn, "'a wrong password', 'a long password'"],
  "app_public.invite": [anyStaff, "'new@example.org', 'New', 'guest'"],
  "app_public.add_person": [anyStaff, "'New', 'guest'"],
  "app_public.people_email_or_blank": INVOKER,
  "app_public.people_email_address": INVOKER,
  "app_public.people_has_sign_in": [anyone, "null"],
  "app_public.resend_invitation": [staff, "test.id('ivy')"],
  "app_public.revoke_invitation": [staff, "test.id('ivy')"],
  "app_public.update_profile": [signedIn, "name => 'New'"],
  "app_public.update_person": [staff, "test.id('gia'), name => 'New'"],
  "app_public.deactivate_person": [staff, "test.id('gia')"],
  "app_public.reactivate_person": [staff, "test.id('gia')"],
  "app_public.change_staff_role": [["admin"], "test.id('carl'), 'admin'"],
  "app_public.update_provider": [anyAdmin, "name => 'New'"],
};
