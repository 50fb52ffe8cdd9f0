-- `exception` is what an admin records to set the reason aside. A reason that `needs_admin` alerts them at once; the
-- others wait until they hold a match up. The Spanish is model-written.
create view app_private.guest_hold_reasons (reason, exception, needs_admin, texts) with (security_invoker) as
select reason::app_public.guest_hold_reason, exception::app_public.safety_record_kind, needs_admin,
  jsonb_build_object('en', en, 'es', es)
from (values
  ('too_young', 'age_excepted', true,
    'The guest is younger than the ages served', 'La persona huésped no llega a la edad que atiende el programa'),
  ('too_old', 'age_excepted', true,
    'The guest is older than the ages served', 'La persona huésped supera la edad que atiende el programa'),
  ('age_unknown', 'age_excepted', false,
    'The guest''s date of birth is not known', 'No se conoce la fecha de nacimiento de la persona huésped'),
  ('birth_date_changed', 'birth_date_confirmed', true,
    'Another date of birth was given, by which the guest is younger',
    'Se indicó otra fecha de nacimiento, según la cual la persona huésped es más joven'),
  ('consent_withdrawn', 'consent_excepted', true,
    'A guardian has withdrawn their consent', 'Un tutor retiró su consentimiento'),
  ('consent_refused', 'consent_excepted', true, 'A guardian has said no', 'Un tutor dijo que no'),
  ('no_guardian', 'consent_excepted', true,
    'There is no guardian whom we may ask', 'No hay un tutor a quien podamos preguntar'),
  ('consent_doubtful', 'consent_excepted', true,
    'The consent came from the email address of a guest, a host or a staff member',
    'El consentimiento llegó del correo de un huésped, un anfitrión o alguien del equipo'),
  ('consent_by_staff', 'consent_excepted', true,
    'The guardian did not sign the consent by their own link', 'El tutor no firmó el consentimiento con su enlace'),
  ('consent_expired', 'consent_excepted', false,
    'The guardian''s consent has expired', 'Venció el consentimiento del tutor'),
  ('consent_missing', 'consent_excepted', false,
    'No guardian has consented yet', 'Aún no hay consentimiento de un tutor')
) r (reason, exception, needs_admin, en, es);
