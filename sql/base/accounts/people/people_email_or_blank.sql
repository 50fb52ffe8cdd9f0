-- Release 0.1.0 promised that Person.email is never null.
create function app_public.people_email_or_blank(person app_public.people) returns text
language sql stable as $$
  select coalesce(person.email, '');
$$;

comment on function app_public.people_email_or_blank is
$$@fieldName email
@notNull
@deprecated Use `emailAddress`, which is null for someone who has none.
Their address, or an empty string if they have none.$$;
grant execute on function app_public.people_email_or_blank to hosthome_api;
