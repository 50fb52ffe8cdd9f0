-- Counts a referral, and says whether it is within a daily limit. A refusal is an error, which would undo a message,
-- so the admins are told by the referral that reaches the limit.
create function app_private.count_referral(provider_id uuid, scope text, subject text, max_count integer)
returns boolean
language plpgsql volatile as $$
declare
  v_subject text := concat_ws(' ', provider_id, scope, subject);
begin
  if not app_private.count_attempt('referrals to spare', v_subject, max_count - 1, '1 day') then
    perform app_private.notify(a.id, 'referral_limit', '/referrals')
    from app_private.count_attempt('referral limit told', concat_ws(' ', provider_id, scope), 1, '1 day') t (is_news),
      app_private.referral_staff(provider_id) a
    where t.is_news and a.role = 'admin';
  end if;
  return app_private.count_attempt('referrals', v_subject, max_count, '1 day');
end;
$$;

-- Only referrals that are stored count, so one network uses up at most its own share. On a crowded day the door stays
-- open to a network's first. The gateway gives the address; callers without one share a single allowance.
create function app_private.limit_referrals(provider_id uuid) returns void
language plpgsql volatile as $$
declare
  v_address text := current_setting('hosthome.address', true);
  -- This comes first, and its row makes the provider's referrals queue.
  v_has_room boolean := app_private.count_referral(provider_id, 'all', null, 500);
  v_is_quiet boolean := app_private.count_referral(provider_id, 'crowd', null, 100);
  v_is_first boolean := app_private.count_attempt('first referral', concat_ws(' ', provider_id, v_address), 1, '1 day');
begin
  if not (app_private.count_referral(provider_id, 'network', v_address, 20) and v_has_room
    and (v_is_quiet or v_is_first))
  then
    perform app_hidden.fail(
      'RATE_LIMITED', 'Too many referrals have been sent today. Please call the programme, or try again tomorrow.');
  end if;
end;
$$;
