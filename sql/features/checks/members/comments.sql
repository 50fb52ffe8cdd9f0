comment on table app_public.household_members is
$$@sortBy created_at
Someone who lives, or lived, with a host. For the host and staff; a child only for the host's coordinator and admins.$$;
comment on column app_public.household_members.person_id is E'@reverse none\n@alwaysVisible\nThe host.';
comment on column app_public.household_members.name is 'Their full name. It never changes.';
comment on column app_public.household_members.email is 'Where they are asked for their consent.';
comment on column app_public.household_members.birth_date is 'Known for a child. It never changes.';
comment on column app_public.household_members.adult_on is 'Their 18th birthday, if the birth date is known.';
comment on column app_public.household_members.response_id is E'@reverse none\nThe last application that listed them.';
comment on column app_public.household_members.request_id is E'@reverse none\nThe latest request for their consent.';
comment on column app_public.household_members.consented_at is 'When they agreed to be checked.';
comment on column app_public.household_members.warned_at is '@behavior -*';
comment on column app_public.household_members.left_reported_at is
  'When the host said that they had moved out. They count until staff confirm it.';
comment on column app_public.household_members.left_at is 'When staff confirmed that they had moved out.';

comment on table app_public.address_changes is
  E'@sortBy created_at desc\nA host''s move. The newest replaces the address in the application.';
comment on column app_public.address_changes.person_id is E'@reverse none\n@alwaysVisible\nThe host.';
comment on column app_public.address_changes.address is 'As the answer to an `address` question.';

comment on column app_public.check_records.member_id is
  E'@reverse none\nThe adult of the household whom it is of. Null for the task''s own person.';
