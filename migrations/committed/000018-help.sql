--! Previous: sha1:7f8c768a1b480ad12c8963bc2dfac427774674ba
--! Hash: sha1:18aa9a2665243a27248209a29ef16a35b8d85423

alter table app_public.providers add column phone text, add column crisis_line text;
