--! Previous: sha1:a5fd7110b81d1c6bce126e24aae6d85e23a2d103
--! Hash: sha1:9aa1dd9ccffb440219e036346a323ce2e713cbbb

alter table app_public.providers add column phone text, add column crisis_line text;
