create function app_private.role_label(role app_public.role) returns jsonb
language sql immutable as $$
  select '{
    "guest": {"en": "Guests", "es": "Huéspedes"}, "host": {"en": "Hosts", "es": "Anfitriones"},
    "coordinator": {"en": "Coordinators", "es": "Coordinación"}, "admin": {"en": "Admins", "es": "Administración"}
  }'::jsonb -> role::text;
$$;

create function app_private.destination_label(destination app_public.exit_destination) returns jsonb
language sql immutable as $$
  select '{
    "own_housing": {"en": "Their own housing", "es": "Vivienda propia"},
    "family_or_friends": {"en": "Family or friends", "es": "Familia o amistades"},
    "supportive_housing": {"en": "Supportive housing", "es": "Vivienda con apoyo"},
    "another_host": {"en": "Another host", "es": "Otro hogar anfitrión"},
    "school_or_work": {"en": "Housing with school or work", "es": "Vivienda de estudios o trabajo"},
    "shelter": {"en": "A shelter", "es": "Un albergue"},
    "institution": {"en": "An institution", "es": "Una institución"},
    "unsheltered": {"en": "Unsheltered", "es": "Sin techo"},
    "other": {"en": "Somewhere else", "es": "Otro lugar"},
    "unknown": {"en": "Not known", "es": "No se sabe"}
  }'::jsonb -> destination::text;
$$;
