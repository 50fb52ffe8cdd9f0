comment on column app_public.providers.loaded_languages is E'@behavior -*\nRead it through loaded_languages().';

comment on type app_public.loaded_language is 'A language whose translations a provider has loaded.';
comment on column app_public.loaded_language.code is E'@notNull\nIts code, such as `vi`.';
comment on column app_public.loaded_language.name is E'@notNull\nIts name, as its own readers write it.';
comment on column app_public.loaded_language.is_right_to_left is E'@notNull\nWhether it is written from right to left.';
