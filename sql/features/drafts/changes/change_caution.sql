-- Whether more people could read something afterwards.
create function app_private.loosens_privacy(item app_public.part_item, before jsonb, after jsonb) returns boolean
language sql immutable as $$
  select case item
    when 'question' then not after @> '{"reportOnly": true}' and (
      before @> '{"reportOnly": true}'
      or (before @> '{"restricted": true}' and not after @> '{"restricted": true}')
      or (before @> '{"identifying": true}' and not after @> '{"identifying": true}')
      or (after @> '{"shareable": true}' and not before @> '{"shareable": true}'))
    when 'step' then (after @> '{"shared": true}' and not before @> '{"shared": true}')
      or (before @> '{"review": [{"blind": true}]}' and not after @> '{"review": [{"blind": true}]}') end;
$$;

-- Whether something that protects people goes, or may now apply less. `after` is null for an item that is removed.
create function app_private.weakens_safety(item app_public.part_item, before jsonb, after jsonb) returns boolean
language sql immutable as $$
  select case item
    when 'step' then
      (before ->> 'kind' in ('check', 'approval') or before ?| '{review, ask, guardianConsent}'
        or before @> '{"respondent": "staff"}')
      and (after is null or after -> 'kind' <> before -> 'kind'
        or (after ? 'if' and after -> 'if' is distinct from before -> 'if')
        or after -> 'validMonths' > before -> 'validMonths'
        or after #> '{guardianConsent, under}' < before #> '{guardianConsent, under}'
        or jsonb_path_query_first(after, '$.review.size()') < jsonb_path_query_first(before, '$.review.size()')
        or exists (
          select from unnest('{review, ask, guardianConsent, each, evidence, perAddress, validMonths}'::text[]) k
          where before -> k <> 'false' and coalesce(after -> k, 'false') = 'false'))
    -- The guardian's steps and the rules for minors read the age from the record.
    when 'question' then
      (before @> '{"bind": {"person": "birthDate"}}' or (before @> '{"ref": "birth_date"}' and not before ? 'bind'))
      and (after is null or after -> 'type' <> before -> 'type'
        or (before ? 'bind' and after -> 'bind' is distinct from before -> 'bind')
        or (before @> '{"required": true}' and not after @> '{"required": true}')
        or (after ? 'visibleIf' and after -> 'visibleIf' is distinct from before -> 'visibleIf'))
    when 'alert' then after is null or after -> 'if' is distinct from before -> 'if'
      or (before @> '{"holdsHome": true}' and not after @> '{"holdsHome": true}')
      or (before @> '{"severity": "urgent"}' and not after @> '{"severity": "urgent"}')
    when 'action' then before @> '{"do": [{"action": "raise_alert"}]}'
      and (after @> '{"do": [{"action": "raise_alert"}]}') is not true
    when 'rule' then before @> '{"kind": "exclusion"}' and (after @> '{"kind": "exclusion"}') is not true
    when 'part' then (before ? 'checkIns' and not after ? 'checkIns')
      or after #> '{checkIns, everyDays}' > before #> '{checkIns, everyDays}' end;
$$;

create function app_private.change_caution(item app_public.part_item, before jsonb, after jsonb)
returns app_public.change_caution
language sql immutable as $$
  select case when before is null then null
    when app_private.weakens_safety(item, before, after) then 'safety'::app_public.change_caution
    when after is not null and app_private.loosens_privacy(item, before, after) then 'privacy' end;
$$;
