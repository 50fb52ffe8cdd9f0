comment on type app_public.checklist_step is 'One of the first steps of a new provider.';

comment on type app_public.checklist_item is 'A step of the checklist, and how it stands.';
comment on column app_public.checklist_item.step is E'@notNull\nWhich step it is.';
comment on column app_public.checklist_item.is_done is E'@notNull\nWhether the facts show it, or it is ticked.';
comment on column app_public.checklist_item.is_ticked is E'@notNull\nWhether it is done only because an admin said so.';
comment on column app_public.checklist_item.can_tick is E'@notNull\nWhether an admin''s word decides it.';

comment on type app_public.checklist_state is 'The first steps of a new provider.';
comment on column app_public.checklist_state.items is E'@notNull\nThe steps that apply to its programme, in order.';
comment on column app_public.checklist_state.is_put_away is E'@notNull\nWhether admins no longer start here.';
