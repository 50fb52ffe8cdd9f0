--! Previous: sha1:a8755b90e61adce1d18f9f1ea4a50e73808bcee7
--! Hash: sha1:6bc63e07b3e7c0a4b4c958787945dfb0b4fb96ce

select;
