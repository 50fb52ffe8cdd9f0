comment on type app_public.definition_fault is 'Something wrong in a definition, which keeps it from being published.';
comment on column app_public.definition_fault.path is
  'Where it is, such as `sections[0].fields[2].visibleIf`. Empty for the whole definition.';
comment on column app_public.definition_fault.message is 'What is wrong.';
