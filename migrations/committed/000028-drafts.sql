--! Previous: sha1:6bc63e07b3e7c0a4b4c958787945dfb0b4fb96ce
--! Hash: sha1:2a9e7386e76d9e0aacfebafd655a4b9821a36767

select;
