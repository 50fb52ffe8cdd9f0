-- A standing alert follows from how a match stands, and so its cause can clear. The Spanish is model-written.
create view app_private.alert_kinds (name, is_standing, title) with (security_invoker) as
select name, is_standing, jsonb_build_object('en', en, 'es', es)
from (values
  ('concern', false, 'A concern was raised', 'Se envió una inquietud'),
  ('incident', false, 'An incident was recorded', 'Se registró un incidente'),
  ('answer', false, 'An answer needs attention', 'Una respuesta necesita atención'),
  ('safety_exit', false, 'A stay ended for safety', 'Una estadía terminó por seguridad'),
  ('safety_pause', false, 'A home was paused for safety', 'Se pausó un hogar por seguridad'),
  ('host_unfit', true, 'A guest''s host is not fit to host', 'El hogar de una persona huésped no es apto'),
  ('check_in_missed', true, 'A check-in is not answered', 'Hay un seguimiento sin responder'),
  ('no_contact', true, 'Nobody has reached a guest in a stay for some time',
    'Hace tiempo que nadie logra hablar con una persona huésped durante su estadía'),
  ('stay_overdue', true, 'A stay is past its planned end', 'Una estadía pasó de su fecha prevista de término'),
  ('stay_not_started', true, 'The agreement is signed, but no stay has started',
    'El acuerdo está firmado, pero la estadía no ha comenzado'),
  ('guest_locked_out', true, 'A guest in a stay is deactivated, and so cannot check in or raise a concern',
    'Una persona huésped está desactivada durante su estadía y no puede responder seguimientos ni enviar inquietudes'),
  ('unsafe_reset', false, 'Someone asked for a password reset at a mailbox that is not safe',
    'Alguien pidió restablecer una contraseña en un correo que no es seguro'),
  ('sending_blocked', false, 'Messages are not going out', 'Los mensajes no están saliendo'),
  ('backups_stopped', false, 'Backups have stopped', 'Las copias de seguridad se detuvieron'),
  ('no_backups', false, 'No backups are set up', 'No hay copias de seguridad configuradas'),
  ('unreachable', true, 'Someone has news that no email or text can bring them',
    'Una persona tiene novedades que no le llegan por correo ni por mensaje de texto'),
  ('returning_host', false, 'A host may be someone who was declined or is not fit to host',
    'Una persona anfitriona puede ser alguien a quien se rechazó o que no es apto'),
  ('guest_held', true, 'A guest may not be placed', 'No se puede alojar a una persona huésped'),
  ('minor_matched', true, 'A guest under 18 has a match, and their workflow asks for no guardian''s consent',
    'Una persona huésped menor de 18 años tiene un emparejamiento, y su flujo no pide el consentimiento de un tutor'),
  ('household_change', false, 'A host''s household has changed', 'Cambió el hogar de una persona anfitriona'),
  ('rule', false, 'A workflow rule asks for attention', 'Una regla del flujo pide atención')
) k (name, is_standing, en, es);
