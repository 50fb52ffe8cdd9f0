-- What the caller may read of a referral, or no row. Until it is someone's, only admins read what is restricted.
create function app_private.readable_referral(referral_id uuid)
returns table (form_id uuid, answers jsonb, flags jsonb, is_entrusted boolean, withheld text[])
language sql stable as $$
  select r.form_id, c.answers, c.flags, e.is_entrusted, array(
    select q.ref from app_private.form_questions q where q.form_id = r.form_id and q.restricted and not e.is_entrusted)
  from app_public.referrals r
  join app_private.referral_contents c on c.referral_id = r.id
  cross join app_hidden.caller() s
  cross join lateral (select s.role = 'admin' or app_hidden.is_entrusted_with(r.person_id)) e (is_entrusted)
  where r.id = readable_referral.referral_id and app_private.may_see_referral(s, r);
$$;

create function app_public.referrals_answers(referral app_public.referrals) returns jsonb
language sql stable security definer set search_path = '' as $$
  select app_private.without_fields(r.form_id, r.answers, r.withheld || app_private.report_only_refs(r.form_id))
  from app_private.readable_referral(referral.id) r;
$$;

comment on function app_public.referrals_answers is
  E'@notNull\nThe answers by field ref, without those in `withheldFields` and those for reports only.';
grant execute on function app_public.referrals_answers to hosthome_api;
