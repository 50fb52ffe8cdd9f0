--! Previous: sha1:20184605c46c86714896581555d7c0b60cb68140
--! Hash: sha1:7670aa143e77ddcc7ce601f68b13b30e5de733ff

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
