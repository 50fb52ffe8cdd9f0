--! Previous: sha1:a17052aaef7cdbc0e3fe6ffde288bd9f10995d67
--! Hash: sha1:aa8c7ccbf111373738fe41c84573c67f50da50fb
--! Message: threads

select 1;
