import { anyone, anyStaff } from "../personas.ts";

export const relations = {
  "app_public.api_tokens": { staff: "r.person_id = ME", admin: "true" },
};

export const functions = {
  "app_hidden.refuse_read_only_token": [anyone, ""],
  "app_hidden.record_token_use": [anyone, ""],
  // It answers null to those who cannot read the token.
  "app_public.api_tokens_last_used_at": [anyone, "null"],
  "app_hidden.person_data_download": [["guest", "admin"], "test.id('gia')"],
  "app_public.create_api_token": [anyStaff, "'Dashboard', 'read_only'"],
  "app_public.revoke_api_token": [["coordinator", "admin"], "test.api_token('cora')"],
};
