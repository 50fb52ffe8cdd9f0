-- The words of every name that a guest has gone by here, as they are searched.
create function app_private.name_words(guest app_public.people) returns text[]
language sql stable as $$
  select array(
    select distinct w from (
      select guest.name
      union all select d.preferred_name from app_public.personal_details d where d.person_id = guest.id
      union all select unnest(array[m.name, m.preferred_name]) from app_public.merges m where m.person_id = guest.id
      union all
      select a.guest_name from app_public.matches m join app_public.agreements a on a.match_id = m.id
      where m.guest_id = guest.id
      union all
      select coalesce(r.answers -> q.ref ->> 'name', r.answers ->> q.ref)
      from app_public.form_responses r join app_private.form_questions q on q.form_id = r.form_id
      where r.person_id = guest.id and r.status = 'submitted'
        and (q.type = 'signature' or (q.type = 'short_text' and q.identifying and q.ref like '%name%'))
    ) n (name), string_to_table(app_hidden.search_words(n.name), ' ') w
    where length(w) > 1);
$$;

-- A text with "[guest]" for the guest's email address, phone number and each word of their names, whatever the
-- case and accents. It cannot know a nickname or a description, which is why an admin can edit what remains.
create function app_private.without_name(text text, guest app_public.people) returns text
language plpgsql stable as $$
declare
  v_words text[] := app_private.name_words(guest);
  v_gap constant text := '[:space:][:punct:]“”‘’«»¿¡—–…';
  v_pattern text;
begin
  for v_pattern in
    select p.pattern
    from (
      select guest.name, guest.email, guest.phone
      union all select m.name, m.email, m.phone from app_public.merges m where m.person_id = guest.id
    ) g, unnest(array[
      '***=' || g.email,
      '\+?(\d[ .-]?)?\(?' || array_to_string(string_to_array(right(g.phone, 10), null), '[ ().-]*'),
      -- Scripts that put no spaces between words.
      substring(g.name from '^[\u0e00-\U0010ffff]+$')
    ]) p (pattern)
    where p.pattern is not null
  loop
    text := regexp_replace(text, v_pattern, E'\x01', 'gi');
  end loop;
  select string_agg(case when app_hidden.search_words(m[1]) = any (v_words) then E'\x01' else m[1] end, '' order by n)
  into text
  from regexp_matches(text, format('\[guest\]|[^%1$s]+|[%1$s]', v_gap), 'g') with ordinality t (m, n);
  return regexp_replace(text, E'\x01([ -]\x01)*', '[guest]', 'g');
end;
$$;
