-- The compiler of conditions may have changed.
select app_private.compile_match_rules(s.provider_id) from app_public.match_rule_sets s where s.status = 'available';
