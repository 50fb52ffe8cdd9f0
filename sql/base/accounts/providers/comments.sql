comment on column app_public.providers.phone is 'The number on which guests and hosts reach the programme, as E.164.';
comment on column app_public.providers.crisis_line is
  'Where to get help at any hour, as it was typed: a number such as 988, or words such as "Text HOME to 741741".';
comment on column app_public.providers.guest_sign_up_open is 'Whether guests may sign up without an invitation.';
comment on column app_public.providers.min_guest_age is 'The youngest age that it serves. Null for no limit.';
comment on column app_public.providers.max_guest_age is 'The oldest age that it serves. Null for no limit.';
