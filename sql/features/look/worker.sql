-- For the worker: how to dress a mail, or no row to send it as plain text. A logo shows in the list of an inbox and
-- from across a room, so a guest's mail, which includes that to their guardian, stays plain unless an admin chooses.
create function app_private.mail_look(delivery_id uuid)
returns table (colour text, logo bytea, logo_type text, language text)
language sql stable as $$
  select l.colour, l.logo, l.logo_type, p.language
  from app_public.deliveries d
  join app_public.people p on p.id = d.person_id
  join app_private.looks l on l.provider_id = d.provider_id
  where d.id = delivery_id and num_nonnulls(l.colour, l.logo) > 0 and (p.role <> 'guest' or l.is_in_guest_mail);
$$;

-- For the worker: how to dress the PDF of a response, or a signer's copy of an agreement.
create function app_private.pdf_look(id uuid) returns table (colour text, logo bytea)
language sql stable as $$
  select l.colour, l.logo from app_private.looks l
  where l.provider_id in (
    select r.provider_id from app_public.form_responses r where r.id = pdf_look.id
    union all select s.provider_id from app_public.agreement_signatures s where s.id = pdf_look.id);
$$;
