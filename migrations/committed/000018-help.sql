--! Previous: sha1:5113b0656fe34a847df8f33cb0787669212cf5ac
--! Hash: sha1:5b71c6443c4513474d056dee7fcf7f60d6c66759

alter table app_public.providers add column phone text, add column crisis_line text;
