-- The built-in messages that wake staff.
create function app_private.is_urgent(topic text) returns boolean
language sql immutable as $$
  select topic in ('urgent_alert', 'alert_unacknowledged', 'concern_raised');
$$;

-- The moment itself or, from 21:00 to 08:00, the morning after it.
create function app_private.after_the_night(moment timestamptz, time_zone text) returns timestamptz
language sql stable as $$
  select greatest(
    moment, (((moment at time zone time_zone) + interval '3 hours')::date + time '08:00') at time zone time_zone);
$$;

-- How a person may be contacted: under which name, at which address on each channel, and from when by text.
-- A channel that is not safe has no address. Every message and every counterpart goes by this.
-- The code that proves a number was asked for just now, so it needs no consent and does not wait for the morning.
create function app_private.reach(
  person_id uuid, topic text default null, out name text, out email text, out text_number text, out call_number text,
  out texts_from timestamptz, out was_asked boolean, out shares app_public.contact_detail[]
)
language plpgsql stable as $$
begin
  select coalesce(d.preferred_name, p.name),
    case when c.email_is_safe is not false then p.email end,
    case when topic = 'phone_code' then app_private.phone_awaiting_code(p.id) else app_private.sms_number(p.id) end,
    case when c.calls_are_safe is not false then p.phone end,
    case when topic = 'phone_code' or (app_hidden.is_staff(p.role) and app_private.is_urgent(topic)) then now()
      else app_private.after_the_night(now(), o.time_zone) end,
    c.calls_are_safe is not null,
    coalesce(c.shares, enum_range(null::app_public.contact_detail))
  into name, email, text_number, call_number, texts_from, was_asked, shares
  from app_public.people p
  join app_public.providers o on o.id = p.provider_id
  left join app_public.personal_details d on d.person_id = p.id
  left join app_public.reach_choices c on c.person_id = p.id
  where p.id = reach.person_id;
end;
$$;

create function app_private.safe_channels(person_id uuid) returns app_public.contact_channel[]
language sql stable as $$
  select array_remove(array[
    case when r.email is not null then 'email' end, case when r.text_number is not null then 'text' end,
    case when r.call_number is not null then 'call' end], null)::app_public.contact_channel[]
  from app_private.reach(person_id) r;
$$;
