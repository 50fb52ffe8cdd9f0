create function app_private.slot_states(
  slots app_private.form_slot[], hidden int4multirange, live jsonb, flaws jsonb, today date
)
returns table (
  place integer, section integer, ref text, slot_number integer, kind text,
  visible boolean, required boolean, read_only boolean, answered boolean, flaw jsonb
)
language sql stable as $$
  select s.place, s.section, s.ref, s.number, s.kind, s.visible, s.demanded and s.kind <> 'rule', s.read_only,
    s.visible and s.given and not (s.demanded and s.declined),
    case
      when not s.visible then null
      when s.kind = 'rule' then case when s.demanded then s.rule_flaw end
      when flaws -> s.ref ? 'reason' then flaws -> s.ref
      when not s.demanded then null
      when s.kind = 'consent' and (s.declined or not s.given) then '{"reason": "consent"}'
      when not s.given then '{"reason": "required"}'
    end
  from (
    select u.place, u.section, u.ref, u.ordinality::integer as number, u.kind, u.rule_flaw,
      not hidden @> u.place as visible,
      u.required or app_private.holds(u.condition, live, today) is true as demanded,
      app_private.holds(u.editable_if, live, today) is false as read_only,
      live ? u.ref as given,
      u.kind = 'consent' and live -> u.ref is not distinct from 'false' as declined
    from unnest(slots) with ordinality u
    offset 0 -- so that each condition is evaluated once
  ) s;
$$;

comment on function app_private.slot_states is
  'How each slot of a form, or of one row, stands once the gates are passed.';
