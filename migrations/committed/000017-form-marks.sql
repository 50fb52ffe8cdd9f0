--! Previous: sha1:6a977e55fea1f07b560380cd91ced2a94b276467
--! Hash: sha1:8672bf0162698aeb2e81cbefd0a3b7b5e5b7e64c

select;
