create function app_private.find_for_merge(admin app_public.people, person_id uuid) returns app_public.people
language plpgsql stable as $$
declare
  v_person app_public.people;
begin
  select * into v_person from app_public.people p
  where p.id = person_id and app_private.can_reach(admin, p.provider_id, p.id)
    and p.status not in ('unconfirmed', 'erased');
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such person.');
  end if;
  return v_person;
end;
$$;

create function app_public.preview_merge(keep_id uuid, other_id uuid) returns app_public.merge_preview
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_kept app_public.people := app_private.find_for_merge(v_caller, keep_id);
  v_other app_public.people := app_private.find_for_merge(v_caller, other_id);
begin
  return (
    app_private.merge_obstacle(v_kept, v_other), app_private.merge_effects(v_kept, v_other),
    array(select m from app_private.rows_to_move(v_other) m where m.table_name !~ '^app_(private|hidden)\.'),
    app_private.sign_ins_of(v_kept), app_private.sign_ins_of(v_other));
end;
$$;

comment on function app_public.preview_merge is
$$@param keep_id The record that would stay.
@param other_id The record that would be merged into it.
What `mergePeople` would do, or what stops it. It changes nothing. For admins.$$;
grant execute on function app_public.preview_merge to hosthome_api;
