create function app_public.update_checklist(
  tick app_public.checklist_step default null, untick app_public.checklist_step default null,
  is_put_away boolean default null
) returns app_public.checklist_state
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_admin();
begin
  if tick is not null and not exists (
    select from app_private.checklist_items(v_caller) i where i.step = tick and (i.can_tick or i.is_done)
  ) then
    perform app_hidden.fail('INVALID_INPUT', 'This step cannot be ticked off without doing it.');
  end if;
  insert into app_private.checklists (provider_id) values (v_caller.provider_id) on conflict do nothing;
  update app_private.checklists c set
    ticked = array(select unnest(c.ticked || tick) except values (untick), (null)),
    is_put_away = coalesce(is_put_away, c.is_put_away)
  where c.provider_id = v_caller.provider_id;
  return app_public.checklist();
end;
$$;

comment on function app_public.update_checklist is
$$@resultFieldName checklist
@param tick A step that `canTick`, to count as done although nothing was changed.
@param untick A step whose tick to take back.
@param is_put_away Whether admins no longer start at the checklist.
Changes the checklist, for all of the provider's admins. For admins.$$;
grant execute on function app_public.update_checklist to hosthome_api;
