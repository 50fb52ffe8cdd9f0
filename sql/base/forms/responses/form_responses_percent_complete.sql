create function app_public.form_responses_percent_complete(response app_public.form_responses) returns integer
language sql stable as $$
  select case when response.status = 'submitted' then 100
    else coalesce(100 * sum(p.answered) / nullif(sum(p.total), 0), 100) end
  from unnest(response.progress) p;
$$;

comment on function app_public.form_responses_percent_complete is
$$@notNull
How many of the questions now shown have a valid answer, from 0 to 100. A submission has 100.$$;
grant execute on function app_public.form_responses_percent_complete to hosthome_api;
