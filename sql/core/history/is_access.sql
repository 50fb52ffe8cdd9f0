create function app_hidden.is_access(kind text) returns boolean
language sql immutable as $$
  select kind in ('file_opened', 'export_started', 'ssn_revealed', 'data_downloaded',
    'reporting_login_created', 'restricted_reporting_login_created', 'reporting_login_revoked');
$$;

grant execute on function app_hidden.is_access to hosthome_api;
