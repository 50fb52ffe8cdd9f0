create function app_private.normalize_yes_no(typed text) returns jsonb
language plpgsql stable strict as $$
begin
  case app_private.fold_text(typed)
    when 'true', 'yes', 'y', 'si', '1' then return app_private.accepted(true);
    when 'false', 'no', 'n', '0' then return app_private.accepted(false);
    else return app_private.flawed('yes_no');
  end case;
end;
$$;

comment on function app_private.normalize_yes_no is 'The verdict on a yes or no, in English or Spanish.';
