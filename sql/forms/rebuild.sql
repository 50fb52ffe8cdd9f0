-- The compiler may have changed.
update app_private.form_plans p set plan = app_private.compile_form(f.definition)
from app_public.forms f where f.id = p.form_id;
