--! Previous: sha1:8ca7d92e3e96e0e31cbe97cce6d1469ee740dfcb
--! Hash: sha1:a17052aaef7cdbc0e3fe6ffde288bd9f10995d67
--! Message: merge

select 1;
