select test.cast(jsonb_set(test.program(), '{forms, 0, sections}', test.program() #> '{forms, 0, sections}' || '[
  {"ref": "money", "fields": [{"ref": "income", "type": "money", "title": "Income"}]},
  {"ref": "health", "fields": [{"ref": "needs", "type": "long_text", "title": "Needs", "restricted": true}]}]'));
select test.add_applicant('ann', '[{"title": "Screening", "split": [
  {"sections": ["main"], "reviewers": ["carl@example.org"]}, {"sections": ["money"], "reviewers": ["cora@example.org"]}]}]');
select test.submit('ann'), test.become('carl');

select results_eq('select sections from app_public.reviews order by part', $$values ('{main}'::text[]), ('{money, health}')$$,
  'the last part also gets the sections that none lists');
select test.fails($$select test.decide('carl', 'ann', 'request_changes', changes => array[('income', 'Why?')::app_public.change_request])$$,
  'INVALID_INPUT', 'a reviewer keeps to their own sections');
select test.decide('carl', 'ann', 'request_changes', changes => array[('story', 'Say more')::app_public.change_request]), test.become('ann');
select is(test.statuses('ann'), 'in_progress/staff locked locked locked locked', 'the level waits for its other part');
select is_empty('select from app_public.comments', 'and holds the comments back');
select test.decide('cora', 'ann', 'request_changes', 2, array[('needs', 'Which inhaler?')::app_public.change_request]), test.become('ann');
select bag_eq('select path from app_public.comments', '{story, needs}'::text[], 'then the applicant gets all of them at once');
select test.become('carl');
select results_eq('select path from app_public.comments', '{story}'::text[], 'a comment on a restricted answer is restricted');

select test.submit('ann', answers => test.answers() || '{"needs": "Asthma"}'), test.become('carl');
select results_eq($$select m.answers, m.changed_fields, m.withheld_fields from app_public.reviews r, app_public.reviews_material(r) m where id = test.review('ann')$$,
  $$values (test.answers('Ann'), '{}'::text[], '{needs}'::text[])$$, 'reviewing gives no right to a restricted answer, nor to know that it changed');
select test.decide('cora', 'ann', 'decline', 2);
select is(test.review('ann'), null, 'one part''s decline ends the level');

select test.become_owner();
select bag_eq($$select path from app_private.review_faults(test.provider(), '{"form": "intake", "review": [
  {"title": "A", "reviewers": ["gia@example.org", "sam@example.org", "cora@example.org"]},
  {"title": "B", "blind": true, "split": [{"sections": ["main", "nope"]}, {"sections": ["main"], "reviewers": []}]},
  {"title": "C", "split": [{"sections": []}]}]}', 'r')$$,
  array['r[0].reviewers[0]', 'r[0].reviewers[1]', 'r[1].blind', 'r[1].split[0].sections[1]', 'r[1].split[1].sections[0]',
    'r[1].split[1].reviewers', 'r[2].split', 'r[2].split[0].sections'], 'faults of levels are reported with their places');
