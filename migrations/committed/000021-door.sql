--! Previous: sha1:728db90afcdd942664a90de90869d08382571889
--! Hash: sha1:c808f38b428df380c57dddc2d14402ab1af9b953
--! Message: door

select 1;
