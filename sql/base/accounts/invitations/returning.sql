-- DECLINED or WITHDRAWN, if that is how the person's last application ended and they have no other.
create function app_private.ended_as(person_id uuid) returns app_public.enrollment_status
language sql stable as $$
  select e.status from app_private.main_enrollment(person_id) e where e.status in ('declined', 'withdrawn');
$$;

-- For a sign-up with the address of someone who is known: if they had left, tells staff and says so. It starts nothing,
-- because anyone can type an address, and because the person may have been turned away for a reason.
create function app_private.report_return(person app_public.people) returns boolean
language plpgsql volatile as $$
declare
  v_ended_as app_public.enrollment_status := app_private.ended_as(person.id);
begin
  if app_hidden.is_staff(person.role) or (v_ended_as is null and person.status <> 'deactivated') then
    return false;
  end if;
  if app_private.count_attempt('return', person.id::text, 1, '1 day') then
    if v_ended_as = 'withdrawn' and person.status = 'active' then
      perform app_private.notify_staff(person, 'withdrawn_person_returned');
    else
      perform app_private.notify(
        s.id, 'declined_person_returned', '/people/' || person.id,
        jsonb_build_object('person', app_private.listed_name(person)), about_id => person.id)
      from app_public.people s
      where s.provider_id = person.provider_id and (s.role = 'admin' or s.id = person.coordinator_id)
        and not app_private.is_veiled(s, person.id);
    end if;
  end if;
  return true;
end;
$$;

create function app_private.returning_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('signed_up_again', 'We have your request to come back', 'Recibimos tu petición de volver',
   'Someone signed up with this address, whose earlier application has ended. Only staff can start a new one, and we '
   'have told them. If you do not hear from {{provider}} soon, get in touch. If it was not you, ignore this message.',
   'Alguien se registró con este correo, cuya solicitud anterior terminó. Solo el personal puede abrir otra, y ya le '
   'avisamos. Si {{provider}} no te responde pronto, ponte en contacto. Si no fuiste tú, ignora este mensaje.'),
  ('withdrawn_person_returned', 'Someone who withdrew signed up again', 'Alguien que se retiró se registró de nuevo',
   'Someone signed up with the address of {{person}}, who withdrew. Ask whether it was them. '
   'To start a new application, enroll them on their page.',
   'Alguien se registró con el correo de {{person}}, que se retiró. Pregunta si fue esa persona. '
   'Para abrir otra solicitud, inscríbela en su página.'),
  ('declined_person_returned', 'Someone whose case was closed signed up again',
   'Alguien con el caso cerrado se registró de nuevo',
   'Someone signed up with the address of {{person}}, who was declined or deactivated. Nothing has been started. '
   'Read their history and any safety record before you answer.',
   'Alguien se registró con el correo de {{person}}, a quien se rechazó o desactivó. No se inició nada. '
   'Lee su historial y cualquier registro de seguridad antes de responder.')
$$;
