-- What a merge set aside, by table. No policy guards these rows, so this names the tables that hold a person's own
-- details, and leaves out the columns that the API hides.
create function app_hidden.readable_set_aside(person_id uuid) returns jsonb
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.require_data_subject(person_id);
begin
  return (
    select coalesce(jsonb_object_agg(t.name, t.rows), '{}')
    from (
      select split_part(s.table_name, '.', 2), jsonb_agg(s.content - array(
        select a.attname::text from pg_attribute a
        where a.attrelid = to_regclass(s.table_name) and col_description(a.attrelid, a.attnum) like '@behavior -*%'
      ) order by s.created_at)
      from app_private.set_aside_rows s
      where s.person_id = v_person.id and s.table_name in (
        'app_public.people', 'app_public.personal_details', 'app_public.reach_choices', 'app_public.homes')
      group by s.table_name
    ) t (name, rows));
end;
$$;
grant execute on function app_hidden.readable_set_aside to hosthome_api;
