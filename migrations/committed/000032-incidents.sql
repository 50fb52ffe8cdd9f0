--! Previous: sha1:4cc1472814c854cae273c57e124dad06af534a21
--! Hash: sha1:2c651efb9352fa7894cf3876445e75175d37abc3

select 1;
