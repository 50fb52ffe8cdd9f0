-- As the admin ada, who confirms what the preview shows.
create function test.merge(keep text, other text) returns void language sql as $$
  select test.become('ada');
  select app_public.merge_people(test.id(keep), test.id(other), 'They showed both addresses',
    (app_public.preview_merge(test.id(keep), test.id(other))).kept_sign_ins);
  select test.become_owner();
$$;
