-- The matching programme, in which a host's `vetting` is of each adult and an `inspection` is of the address.
create function test.household_program() returns jsonb language sql as $$
  select jsonb_set(jsonb_set(p, '{forms}', jsonb_insert(p -> 'forms', '{1, sections, 0, fields, -1}', '
      {"ref": "adults", "type": "repeat", "title": "Adults", "fields": [
        {"ref": "adult", "type": "short_text", "title": "Name"}, {"ref": "mail", "type": "email", "title": "Email"}]}', true)
    || '{"code": "consent", "title": "Consent", "sections": [{"ref": "main", "fields": [
      {"ref": "signature", "type": "signature", "title": "Sign", "required": true}]}]}'),
    '{workflows, 1, groups, 0, tasks}', '[
      {"ref": "apply", "kind": "form", "form": "profile", "title": "Apply"},
      {"ref": "vetting", "kind": "check", "title": "Vetting", "validMonths": 12, "renewBefore": "30 days", "each": {
        "from": "profile", "consent": "consent", "adults": {"repeat": "adults", "name": "adult", "email": "mail"},
        "children": {"repeat": "children", "name": "child", "birthDate": "born"}}},
      {"ref": "inspection", "kind": "check", "title": "Inspection", "perAddress": true}]')
  from jsonb_insert(test.matching_program(), '{forms, 1, sections, 0, fields, -1}', '
    {"ref": "children", "type": "repeat", "title": "Children", "restricted": true, "fields": [
      {"ref": "child", "type": "short_text", "title": "Name"}, {"ref": "born", "type": "date", "title": "Born"}]}', true) p;
$$;

create function test.member(name text) returns uuid language sql stable security definer
as $$ select m.id from app_public.household_members m where m.name = member.name order by m.created_at desc limit 1 $$;
