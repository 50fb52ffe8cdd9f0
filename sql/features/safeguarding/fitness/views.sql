-- A grave reason makes an urgent alert at any stage of a match. The Spanish is model-written.
create view app_private.unfit_reasons (reason, is_grave, texts) with (security_invoker) as
select reason::app_public.unfit_reason, is_grave, jsonb_build_object('en', en, 'es', es)
from (values
  ('failed_check', true, 'A check has failed', 'No superó una verificación'),
  ('safety_pause', true, 'The home is paused for safety', 'El hogar está en pausa por seguridad'),
  ('open_concern', true, 'A safety concern is open', 'Hay una inquietud de seguridad abierta'),
  ('declined', true, 'The host was declined', 'Se rechazó a la persona anfitriona'),
  ('deactivated', true, 'The host is deactivated', 'La persona anfitriona está desactivada'),
  ('new_address', false, 'The new address has yet to be checked', 'Falta verificar la dirección nueva'),
  ('expired_check', false, 'A check has expired', 'Venció una verificación'),
  ('missing_check', false, 'A check has yet to be passed', 'Falta superar una verificación'),
  ('waived_check', false, 'A check was waived', 'Se omitió una verificación'),
  ('waived_application', false, 'The application was waived', 'Se omitió la solicitud'),
  ('not_approved', false, 'The host is paused, has withdrawn or has steps left',
    'La persona anfitriona está en pausa, se retiró o tiene pasos pendientes')
) r (reason, is_grave, en, es);
