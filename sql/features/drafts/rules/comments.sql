comment on type app_public.rules_effect is 'What match rules would do today.';
comment on column app_public.rules_effect.guests is E'@notNull\nHow many approved guests have no match.';
comment on column app_public.rules_effect.hosts is E'@notNull\nHow many hosts are on offer.';
comment on column app_public.rules_effect.guests_without_host is
  E'@notNull\nHow many of the guests would be offered no host. A rule with a fault does not count.';
comment on column app_public.rules_effect.rules is E'@notNull\nEach rule, in order.';

comment on type app_public.rule_effect is 'What one match rule would do today.';
comment on column app_public.rule_effect.ref is 'The rule.';
comment on column app_public.rule_effect.pairs is
  'How many pairs of a guest and a host it rules out or prefers. Null while its conditions have a fault.';
comment on column app_public.rule_effect.guests_without_host is
  'For an exclusion, how many guests it parts from every host by itself.';
comment on column app_public.rule_effect.list_gap is
  'If the two questions that it compares differ in their choices: `{form, ref, title, onlyGuests, onlyHosts}`.';
