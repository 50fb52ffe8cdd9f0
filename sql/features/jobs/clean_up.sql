-- Run hourly by the worker. Nothing depends on it for safety: expiry is checked on use.
create function app_private.clean_up() returns void
language sql volatile as $$
  delete from app_private.sessions where expires_at < now() or last_seen_at + idle_limit < now();
  delete from app_private.account_links where expires_at < now();
  delete from app_private.attempts where window_ends_at < now();
  delete from app_public.people p
  where p.status = 'unconfirmed' and not exists (select from app_private.account_links l where l.person_id = p.id);
  select app_private.forget_sent_texts();
  select app_private.clean_up_files();
  select app_private.erase_old_referrals();
  select app_private.refresh_dated_drafts();
  select app_private.close_equity_periods();
  select app_private.close_answer_periods();
$$;
