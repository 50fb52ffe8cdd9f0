comment on type app_public.profile_card is
  'A guest or host as the other side sees them: shareable answers in the caller''s language, as plain text.';
comment on column app_public.profile_card.home_id is 'A host''s home, once they have one.';
comment on column app_public.profile_card.name is 'What they like to be called.';
comment on column app_public.profile_card.headline is 'The main facts, on one line.';
comment on column app_public.profile_card.introduction is 'Their own words.';
comment on column app_public.profile_card.groups is E'@notNull\nThe other facts. No group is empty.';
comment on column app_public.profile_card.house_rules is E'@notNull\nWhat a host asks of a guest.';
comment on column app_public.profile_card.photos is E'@notNull\nThose that staff have approved, oldest first.';
comment on column app_public.profile_card.has_markdown is
  E'@notNull\nWhether its titles and labels are Markdown, as their form''s are. Values never are.';

comment on type app_public.card_group is 'Facts on a card that belong together.';
comment on column app_public.card_group.title is 'Its heading.';
comment on column app_public.card_group.items is E'@notNull\nThe facts.';

comment on type app_public.card_item is 'One fact on a card.';
comment on column app_public.card_item.label is 'What the value is. Null for a tag, which speaks for itself.';
comment on column app_public.card_item.value is E'@notNull\nThe fact in words.';
comment on column app_public.card_item.is_date is E'@notNull\nWhether the value is a date, as YYYY-MM-DD.';

comment on type app_public.card_photo is 'A picture on a card.';
comment on column app_public.card_photo.url is E'@notNull\nIts path, which works while the caller may see the card.';
comment on column app_public.card_photo.description is E'@notNull\nWhat it shows, for those who cannot see it.';
comment on column app_public.card_item.is_time is E'@notNull\nWhether the value is a time of day, such as `22:00`.';
