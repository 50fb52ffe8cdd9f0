-- A cell tidied as typed text is. One that would be slow to tidy stays as it is, for the later checks to judge.
create function app_private.tidy_cell(value text) returns text
language sql immutable as $$
  select case when app_private.has_piled_marks(value) then value else app_private.tidy_text(value) end;
$$;
