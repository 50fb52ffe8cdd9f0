--! Previous: sha1:c808f38b428df380c57dddc2d14402ab1af9b953
--! Hash: sha1:8ca7d92e3e96e0e31cbe97cce6d1469ee740dfcb
--! Message: assist

select 1;
