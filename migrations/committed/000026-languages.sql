--! Previous: sha1:7961bd1ad19d42b4f2cffe12f4ffdf80206456fa
--! Hash: sha1:a2dcfc691b2aa204dff0192064bc6ce33da4e0c1
--! Message: languages

-- {"vi": {"name": "Tiếng Việt", "rightToLeft": false}}. It is on the provider's row, which is read wherever a text is
-- worded, so that a provider without translations pays for no look-up.
alter table app_public.providers add column loaded_languages jsonb not null default '{}';

-- `source` is the English, or the provider's own words where it wrote no English. `replaces` are the words that the
-- text had in this language when the translation was loaded: if they are edited later, the edit wins.
create table app_private.translations (
  provider_id uuid not null references app_public.providers on delete cascade,
  language text not null,
  area text not null,
  source text not null,
  source_hash text not null generated always as (md5(source)) stored,
  translation text not null,
  replaces text[] not null,
  primary key (provider_id, language, area, source_hash),
  constraint has_a_known_area check (area in ('portal', 'error', 'programme'))
);
alter table app_private.translations enable row level security;

create type app_public.loaded_language as (code text, name text, is_right_to_left boolean);
