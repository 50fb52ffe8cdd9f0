--! Previous: sha1:5c58993bec63a89b56e6cd63970eb8f5d1d2ffd8
--! Hash: sha1:1a34983687b210feb5d3d4cceda39a20f89c4510

alter table app_public.providers add column phone text, add column crisis_line text;
