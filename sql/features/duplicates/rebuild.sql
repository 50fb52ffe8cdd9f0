-- People whom an earlier release stored.
select app_private.refresh_person_keys(p.id) from app_public.people p
where p.role in ('guest', 'host') and p.status not in ('unconfirmed', 'erased')
  and not exists (select from app_private.person_keys k where k.person_id = p.id);
