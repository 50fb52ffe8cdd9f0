comment on type app_public.duplicate_reason is
$$NAME: the same name, whatever its order, case, accents and spaces. SIMILAR_NAME: one has a middle name or a second
last name that the other lacks. PREFERRED_NAME: the name that one of them goes by. BIRTH_DATE: the same date of birth,
and a part of the name. PHONE: the same phone number.$$;
comment on type app_public.likely_duplicate is 'Someone already known who may be the same person.';
comment on column app_public.likely_duplicate.person_id is E'@notNull\nThe id of `person`.';
comment on column app_public.likely_duplicate.reasons is E'@notNull\nWhat is alike.';
