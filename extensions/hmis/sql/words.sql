-- The Spanish is model-written.
create function words(key text, language text) returns text
language sql immutable as $$
  select case language when 'es' then w.es else w.en end from (values
    ('no_settings', 'Fill in the settings first. An admin does that in the portal, under Admin and HMIS export.',
      'Primero completa los ajustes, en Administración y Exportación a HMIS.'),
    ('serves_victims', 'A victim service provider must not put clients into HMIS, so there is no file.',
      'Una organización de servicios a víctimas no debe ingresar clientes en HMIS, así que no hay archivo.'),
    ('nobody', 'There is nobody to export for this period.', 'No hay nadie que exportar en este periodo.'),
    ('summary', 'Clients: %s, of whom with no name: %s. Enrollments: %s. Exits: %s. Guests left out: %s. '
      'Clients are not guests housed: household members count, and a guest with no name counts once for each entry.',
      'Clientes: %s, de ellos sin nombre: %s. Inscripciones: %s. Salidas: %s. Huéspedes excluidos: %s. '
      'Clientes no equivale a huéspedes: cuentan sus familiares, y quien va sin nombre cuenta una vez por entrada.'),
    ('named', 'Exported by name.', 'Se exporta con su nombre.'),
    ('unanswered', 'Counted with no name: has not answered the entry form.',
      'Se cuenta sin nombre: no ha respondido el formulario de entrada.'),
    ('declined', 'Counted with no name: did not consent to more.', 'Se cuenta sin nombre: no consintió en más.'),
    ('withdrawn', 'Counted with no name: consent is withdrawn.', 'Se cuenta sin nombre: se retiró el consentimiento.'),
    ('minor', 'Counted with no name: was under 18 on signing, or of unknown age, so the consent must be confirmed.',
      'Se cuenta sin nombre: al firmar tenía menos de 18 años o edad desconocida; falta confirmar el consentimiento.'),
    ('hidden', 'Left out: chose to share nothing.', 'No se incluye: eligió no compartir nada.'),
    ('left_out', 'Left out by an admin.', 'No se incluye, por decisión de la administración.'),
    ('erased', 'Erased guests, who are left out: %s.', 'Huéspedes borrados, que no se incluyen: %s.'),
    ('missing', 'Missing: %s.', 'Falta: %s.'),
    ('unnamed_members', 'Someone in their household has not consented, and is counted with no name.',
      'Alguien de su hogar no dio su consentimiento y se cuenta sin nombre.'),
    ('early', 'Entered before the project or its part in HMIS began, so check the settings.',
      'Entró antes del inicio del proyecto o de su participación en HMIS; revisa los ajustes.'),
    ('hmis-entry', 'The entry form is waiting for them.', 'Tiene pendiente el formulario de entrada.'),
    ('hmis-exit', 'The exit form is waiting on their page.', 'El formulario de salida está pendiente en su página.'),
    ('member', 'details of someone in their household', 'datos de alguien de su hogar'),
    ('NameDataQuality', 'name', 'nombre'),
    ('DOBDataQuality', 'date of birth', 'fecha de nacimiento'),
    ('SSNDataQuality', 'social security number', 'número de seguro social'),
    ('Sex', 'sex', 'sexo'),
    ('RaceNone', 'race and ethnicity', 'raza y origen étnico'),
    ('VeteranStatus', 'veteran status', 'condición de veterano'),
    ('DisablingCondition', 'disabling condition', 'discapacidad'),
    ('LivingSituation', 'prior living situation', 'alojamiento anterior'),
    ('RentalSubsidyType', 'prior subsidy', 'subsidio anterior'),
    ('LengthOfStay', 'length of the prior stay', 'duración de la estancia anterior'),
    ('PreviousStreetESSH', 'the night before the prior stay', 'la noche previa a la estancia anterior'),
    ('DateToStreetESSH', 'start of homelessness', 'inicio de la etapa sin hogar'),
    ('TimesHomelessPastThreeYears', 'times homeless', 'veces sin hogar'),
    ('MonthsHomelessPastThreeYears', 'months homeless', 'meses sin hogar'),
    ('Destination', 'destination', 'destino')
  ) w (key, en, es) where w.key = $1;
$$;

create function sentence(key text, variadic values_ bigint[] default '{}') returns jsonb
language sql immutable as $$
  select jsonb_object_agg(l, format(ext_hmis.words(key, l), variadic values_)) from unnest('{en, es}'::text[]) l;
$$;
