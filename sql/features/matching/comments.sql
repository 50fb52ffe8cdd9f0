comment on type app_public.match_status is
  E'PROPOSED: by staff, awaiting the guest. CHOSEN: awaiting the host. ACCEPTED: they are to meet. CONFIRMED: '
  'both want to go on.\n'
  'AGREED: all three have signed. STAYING: the guest has moved in. ENDED: and out. CANCELLED: '
  'it stopped before a stay.';
comment on type app_public.match_party is 'Who acts in a match.';
comment on type app_public.match_action is
  'Something to do with a match. ACCEPT is `acceptMatch`, CONFIRM is `confirmMatch`, and the others are named as their '
  'mutations are.';
comment on type app_public.exit_reason is 'Why a stay ended.';
comment on type app_public.exit_destination is 'Where a guest went after a stay.';

comment on type app_public.candidate is 'A host who suits a guest, as far as the guest may know them.';
comment on column app_public.candidate.home_id is E'@notNull\nWhat `chooseHost` and `setFavorite` take.';
comment on column app_public.candidate.form_id is 'The id of `form`.';
comment on column app_public.candidate.answers is E'@notNull\nThe host''s shareable answers, by field ref.';
comment on column app_public.candidate.reasons is
  E'@notNull\nThe preferences met, of those that rest on shared answers alone.';
comment on column app_public.candidate.is_favorite is E'@notNull\nWhether the guest has marked it.';

comment on type app_public.shared_profile is 'What one side of a match may know of the other.';
comment on column app_public.shared_profile.form_id is 'The id of `form`.';
comment on column app_public.shared_profile.answers is E'@notNull\nTheir shareable answers, by field ref.';
comment on column app_public.shared_profile.name is 'Their full name, once both have confirmed.';
comment on column app_public.shared_profile.email is 'Their address, once both have confirmed.';
comment on column app_public.shared_profile.phone is 'Their phone number, once both have confirmed.';
comment on column app_public.shared_profile.address is 'Where a host lives, once both have confirmed.';

comment on type app_public.rule_result is 'How one match rule falls for a guest and a host.';
comment on column app_public.rule_result.ref is E'@notNull\nThe rule.';
comment on column app_public.rule_result.is_exclusion is
  E'@notNull\nWhether failing it rules the pair out. If not, it is a preference.';
comment on column app_public.rule_result.weight is 'What a preference adds to the rank.';
comment on column app_public.rule_result.reason is E'@notNull\nThe rule in words.';
comment on column app_public.rule_result.passed is 'Null when it reads restricted answers that the caller may not.';

comment on type app_public.rule_cost is 'How many hosts one exclusion costs a guest.';
comment on column app_public.rule_cost.ref is E'@notNull\nThe rule.';
comment on column app_public.rule_cost.reason is E'@notNull\nThe rule in words.';
comment on column app_public.rule_cost.hosts_excluded is
  'How many it rules out. Null when that would give a restricted answer away.';
comment on column app_public.rule_cost.hosts_excluded_alone is 'How many of those no other rule does.';

comment on table app_public.match_rule_sets is
  E'@sortBy published_at\nOne published version of a provider''s match rules. For staff.';
comment on column app_public.match_rule_sets.version is 'Counts from 1.';
comment on column app_public.match_rule_sets.status is 'AVAILABLE for the version in force.';
comment on column app_public.match_rule_sets.definition is 'The definition as it was published.';
comment on column app_public.match_rule_sets.published_at is 'When it was published.';

comment on table app_public.homes is 'What a host who has finished onboarding offers. For that host and staff.';
comment on column app_public.homes.person_id is E'@alwaysVisible\nThe host.';
comment on column app_public.homes.capacity is 'How many guests'' households can stay at once.';
comment on column app_public.homes.taken is 'How many places are held or lived in.';
comment on column app_public.homes.available_from is 'The first day that it is offered.';
comment on column app_public.homes.available_until is 'The last day that it is offered.';
comment on column app_public.homes.paused is 'Whether the host, or staff, have stopped its being offered for now.';
comment on column app_public.homes.paused_for_safety is '@behavior -*';

comment on table app_public.favorites is '@behavior -*';

comment on table app_public.matches is
  E'@filterBy id guest_id host_id status created_at\n@groupBy status\n@sortBy created_at desc\n'
  'One guest and one host, from a held place to the end of a stay.';
comment on column app_public.matches.guest_id is
  E'@reverseName matchesAsGuest\nThe guest. The host cannot follow it: see `counterpart`.';
comment on column app_public.matches.host_id is
  E'@reverseName matchesAsHost\nThe host. The guest cannot follow it: see `counterpart`.';
comment on column app_public.matches.status is 'How far it has come.';
comment on column app_public.matches.live is 'Whether it takes up a place: it has neither ended nor been cancelled.';
comment on column app_public.matches.held_until is 'When the place is freed if the awaited answer has not come.';
comment on column app_public.matches.chosen_at is 'When the guest chose, or agreed to, the host.';
comment on column app_public.matches.met_at is 'When their meeting was recorded as held.';
comment on column app_public.matches.guest_confirmed_at is 'When the guest said they want to go on.';
comment on column app_public.matches.host_confirmed_at is 'When the host said they want to go on.';
comment on column app_public.matches.cancelled_by is 'Who cancelled it. Null if the hold ran out.';
comment on column app_public.tasks.match_id is E'@reverse list\nThe match that the task serves, if any.';

comment on table app_public.rule_overrides is 'An exclusion that staff set aside for one match. For staff.';
comment on column app_public.rule_overrides.match_id is E'@alwaysVisible\n@reverse list';
comment on column app_public.rule_overrides.actor_id is 'Who set it aside.';
comment on column app_public.rule_overrides.rule_ref is 'The rule.';
comment on column app_public.rule_overrides.reason is 'Why.';
comment on column app_public.rule_overrides.restricted is
  'Whether the rule reads restricted answers, and so this is as private as they.';

comment on table app_public.agreements is
  E'@sortBy updated_at\nThe one document that guest, host and coordinator each sign.';
comment on column app_public.agreements.match_id is '@alwaysVisible';
comment on column app_public.agreements.revision is 'Grows with each change. A signature is of one revision.';
comment on column app_public.agreements.texts is '@behavior -*';
comment on column app_public.agreements.guest_name is 'The guest''s name when it was drawn up.';
comment on column app_public.agreements.host_name is 'The host''s name when it was drawn up.';
comment on column app_public.agreements.starts_on is 'The first day of the stay. Nobody can sign until it is set.';
comment on column app_public.agreements.planned_end_on is 'Its planned last day.';
comment on column app_public.agreements.additions is 'What the three have agreed beyond the provider''s terms.';

comment on table app_public.agreement_signatures is
  E'@sortBy signed_at\nOne party''s signature on the present revision of an agreement.';
comment on column app_public.agreement_signatures.agreement_id is
  E'@alwaysVisible\n@reverse list\n@reverseName signatures';
comment on column app_public.agreement_signatures.party is 'As what they signed.';
comment on column app_public.agreement_signatures.signer_id is 'Who signed.';
comment on column app_public.agreement_signatures.name is 'The name that they typed.';
comment on column app_public.agreement_signatures.content_hash is 'The SHA-256 of the document that they signed.';
comment on column app_public.agreement_signatures.signed_at is 'When they signed.';
comment on column app_public.agreement_signatures.file_id is
  E'@reverse none\nThe signer''s PDF, in their language, soon after all have signed.';

comment on table app_public.stays is
  E'@sortBy started_on desc\n@filterBy id match_id started_on planned_end_on ended_on\n'
  'The time that a guest lives with a host.';
comment on column app_public.stays.match_id is '@alwaysVisible';
comment on column app_public.stays.started_on is 'The day that the guest moved in.';
comment on column app_public.stays.planned_end_on is 'The planned last day, with any extensions.';
comment on column app_public.stays.ended_on is 'The day that they moved out.';
comment on column app_public.stays.next_check_in_on is 'When each side is next asked how it is going.';

comment on table app_public.stay_exits is
  E'@behavior -query:resource:single -query:resource:connection -node\nHow a stay ended. For staff.';
comment on column app_public.stay_exits.stay_id is E'@alwaysVisible\n@reverseName exit';
comment on column app_public.stay_exits.reason is 'Why it ended.';
comment on column app_public.stay_exits.destination is 'Where the guest went.';

comment on table app_public.concerns is
  E'@sortBy created_at desc\nSomething that worries a guest or a host. For its author and staff.';
comment on column app_public.concerns.match_id is E'@behavior -attribute:select\nThe match that it is about, if any.';
comment on column app_public.concerns.person_id is E'@alwaysVisible\nWho raised it.';
comment on column app_public.concerns.text is 'What is wrong, as plain text.';
comment on column app_public.concerns.resolved_at is 'When staff closed it.';

comment on column app_public.agreement_signatures.method is 'How it was signed.';
comment on column app_public.agreement_signatures.witness_id is
  E'@reverse none\nThe staff member on whose device it was signed, or who attached the paper copy.';
comment on column app_public.agreement_signatures.paper_id is E'@reverse none\nThe signed paper copy.';
