-- Where a guest's or host's answer to a mail goes: to whoever answers for them. Staff, and an address that a stranger
-- may have typed, get none. Mail that carries an account link must not use it, since an answer would quote the link.
create function app_private.reply_to(person_id uuid) returns text
language sql stable as $$
  select s.email
  from app_public.people p, app_private.responsible_staff(p) r (id) join app_public.people s on s.id = r.id
  where p.id = reply_to.person_id and not app_hidden.is_staff(p.role) and p.status <> 'unconfirmed'
    and s.email is not null and not app_private.is_veiled(s, p.id)
  order by s.created_at, s.id limit 1;
$$;
