create function app_public.create_people(
  people app_public.new_person[], on_conflict app_public.conflict_mode default 'error', form_code text default null,
  invite boolean default false, dry_run boolean default false, without_email boolean default false
) returns app_public.import_report
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_report app_public.import_report := app_private.write_people(
    app_private.require_staff(),
    array(select to_jsonb(p) || jsonb_build_object('coordinator', p.coordinator_id) from unnest(people) p),
    on_conflict, null, form_code, invite, dry_run, without_email);
  v_bad jsonb;
begin
  if v_report.invalid > 0 and dry_run is not true then
    select jsonb_agg(jsonb_build_object('number', r.number, 'problems', r.problems) order by r.number) into v_bad
    from unnest(v_report.rows) r where r.outcome = 'invalid';
    perform app_hidden.fail(
      v_bad #>> '{0,problems,0,code}',
      format('Nothing was saved. Row %s: %s', v_bad #>> '{0,number}', v_bad #>> '{0,problems,0,message}'),
      jsonb_build_object('rows', v_bad));
  end if;
  return v_report;
end;
$$;

comment on function app_public.create_people is
$$@resultFieldName report
@param people The people. Their rows are numbered from 1.
@param on_conflict What to do where someone already has the address. ERROR by default.
@param form_code The form that the answers are for. By default, the first in the workflow of each person's role.
@param invite Also mail an invitation to those who have yet to join and hold no open one.
@param dry_run Report what would happen, bad rows included, and change nothing.
@param without_email Take guests and hosts who have no address. They are known by their name, and are active at once.
Adds many people, with their coordinator and draft answers: all of them or none. An error lists each bad row in `rows`.
For staff.$$;
grant execute on function app_public.create_people to hosthome_api;
