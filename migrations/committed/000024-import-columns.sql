--! Previous: sha1:e08bfe1afdee4b514103e6eb8e4fef5b1041d34d
--! Hash: sha1:7e909ec9ee2e1b1cc3a15ea58a9750aacef13d82

alter type app_public.import_report add attribute layout jsonb;

-- A column of a sheet, as an import understands it.
create type app_private.import_column as (
  index integer,
  letter text,
  header text,
  -- Its header is merged with the one on its left.
  continues boolean,
  -- The caller said what it holds.
  is_chosen boolean,
  detail text,
  -- Its header only hints at the detail.
  is_hint boolean,
  -- [{role, form, target}]
  questions jsonb,
  -- Why, if it is left out. Empty where that goes without saying.
  left_out text
);
