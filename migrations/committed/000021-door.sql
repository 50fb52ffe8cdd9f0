--! Previous: sha1:fb8cb775df6cf1a778caeda59961755dd5863410
--! Hash: sha1:64e3c03bd0706334b7e8b3b91edd933bf3996d33
--! Message: door

select 1;
