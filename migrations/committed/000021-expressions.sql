--! Previous: sha1:d355b7081308f640c181cb81f71f10306d974042
--! Hash: sha1:d99f08cc217c3b1a8610979169d83f10c5443452

alter type app_private.form_evaluation add attribute locked_sections text[];
alter type app_public.form_preview add attribute locked_sections text[];
alter table app_public.form_responses add column locked_sections text[] not null default '{}';

update app_public.form_responses r set locked_sections = array(
  select p.ref from unnest(r.progress) with ordinality p
  where p.ordinality > (select min(e.ordinality) from unnest(r.progress) with ordinality e where not e.complete))
from app_public.forms f
where f.id = r.form_id and r.status = 'draft' and f.definition @> '{"linear": true}';
