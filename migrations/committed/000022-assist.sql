--! Previous: sha1:64e3c03bd0706334b7e8b3b91edd933bf3996d33
--! Hash: sha1:14678b185de94d7721f51f1b8dfd1096ad4c60d4
--! Message: assist

select 1;
