create function app_private.with_problem(planned app_public.import_row, code text, message text)
returns app_public.import_row
language plpgsql immutable as $$
begin
  planned.outcome := 'invalid';
  planned.problems := planned.problems || (code, message)::app_public.row_problem;
  return planned;
end;
$$;

-- For an exception handler: a refusal becomes the row's problem, and anything else stays an error.
create function app_private.with_refusal(planned app_public.import_row, state text, message text)
returns app_public.import_row
language plpgsql stable as $$
declare
  v_code text := (select e.code from app_hidden.error_codes e where e.state = with_refusal.state);
begin
  if v_code is null then
    raise exception using errcode = state, message = message;
  end if;
  return app_private.with_problem(planned, v_code, message);
end;
$$;
