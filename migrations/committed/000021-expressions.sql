--! Previous: sha1:c7f87ff6b63c7bab5a881a1a2f0ea22a5fa87b3d
--! Hash: sha1:a2a197e54aa4db2d5fb34ee371b868ff18a1aa05

alter type app_private.form_evaluation add attribute locked_sections text[];
alter type app_public.form_preview add attribute locked_sections text[];
alter table app_public.form_responses add column locked_sections text[] not null default '{}';

update app_public.form_responses r set locked_sections = array(
  select p.ref from unnest(r.progress) with ordinality p
  where p.ordinality > (select min(e.ordinality) from unnest(r.progress) with ordinality e where not e.complete))
from app_public.forms f
where f.id = r.form_id and r.status = 'draft' and f.definition @> '{"linear": true}';
