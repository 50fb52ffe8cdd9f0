-- The compiler may have changed.
select app_private.derive_from_form(f) from app_public.forms f where f.status <> 'draft';
