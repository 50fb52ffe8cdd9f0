import { anyAdmin } from "../personas.ts";

export const relations = {};

const withSharedList = `
  insert into app_private.drafts (provider_id, kind, key, definition)
  select p.id, 'form', f.code, jsonb_build_object('code', f.code, 'lists', jsonb_build_object('areas', f.list),
    'sections', '[{"ref": "main", "fields": [{"ref": "area", "type": "choice", "list": "areas"}]}]'::jsonb)
  from app_public.providers p, (values
    ('lender', '[{"value": "north", "label": "North"}]'::jsonb), ('borrower', '{"form": "lender"}')) f (code, list);
  select set_config('test.revision', l.revision, true)
  from app_private.shared_lists_of(test.provider()) l where l.questions[1].form = 'lender'`;

// Each acts on the caller's own provider.
export const functions = {
  "app_public.drafted_rules_effect": [anyAdmin, ""],
  "app_public.shared_lists": [anyAdmin, ""],
  "app_public.count_choosers": [anyAdmin, "'lender', 'area', '{north}'", withSharedList],
  "app_public.save_shared_choices": [
    anyAdmin,
    `'lender', 'area', '[{"value": "bay", "label": "Bay"}]', current_setting('test.revision')`,
    withSharedList,
  ],
};
