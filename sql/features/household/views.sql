-- The titles of alerts, by the kind of event. They name nobody. The Spanish is model-written.
create view app_private.household_changes (kind, title) with (security_invoker) as
select kind, jsonb_build_object('en', en, 'es', es)
from (values
  ('member_added', 'Someone has moved into a host''s home', 'Alguien se mudó al hogar de una persona anfitriona'),
  ('member_left_reported', 'A host says that someone has moved out. Confirm it',
    'Una persona anfitriona dice que alguien dejó su hogar. Confírmalo'),
  ('member_left', 'Someone has moved out of a host''s home', 'Alguien dejó el hogar de una persona anfitriona'),
  ('member_turning_18', 'Someone in a host''s home is turning 18, and will need a check',
    'Alguien en el hogar de una persona anfitriona cumple 18 años y necesitará una verificación'),
  ('member_declined', 'An adult in a host''s home did not agree to a check',
    'Una persona adulta del hogar de una persona anfitriona no aceptó la verificación'),
  ('address_changed', 'A host has a new address', 'Una persona anfitriona tiene una dirección nueva')
) c (kind, en, es);
