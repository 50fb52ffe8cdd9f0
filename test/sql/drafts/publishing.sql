select test.cast();

create function test.part(key text) returns app_public.program_part language sql as $$
  select * from unnest(app_public.program_parts()) p where p.key = $1;
$$;
create function test.save_part(kind app_public.part_kind, key text, definition jsonb) returns void language sql as $$
  select app_public.save_draft(kind, key, definition, (test.part(key)).revision);
$$;
create function test.chosen(variadic keys text[]) returns app_public.draft_choice[] language sql as $$
  select array(select (p.kind, p.key, p.revision, coalesce(p.version, 0))::app_public.draft_choice
    from unnest(app_public.program_parts()) p where p.key = any (keys));
$$;
create function test.area_form(code text, field jsonb, lists jsonb default null) returns jsonb language sql as $$
  select jsonb_strip_nulls(jsonb_build_object('code', code, 'title', code, 'lists', lists, 'sections',
    jsonb_build_array(jsonb_build_object('ref', 's', 'fields',
      jsonb_build_array('{"ref": "area", "type": "choice", "title": "Area"}' || field)))));
$$;
create function test.lender(area text) returns jsonb language sql as $$
  select test.area_form('wants', '{"list": "areas"}',
    jsonb_build_object('areas', jsonb_build_array(jsonb_build_object('value', area, 'label', area))));
$$;
create function test.area_rules(area text) returns jsonb language sql as $$
  select replace('{"guestForm": "wants", "hostForm": "offers", "agreement": {"title": "A", "terms": "T"}, "rules": [
    {"ref": "far", "kind": "exclusion", "reason": "Far", "guest": {"field": "area", "op": "eq", "value": "AREA"},
      "host": {"field": "area", "op": "eq", "value": "AREA"}}]}', 'AREA', area)::jsonb;
$$;

grant execute on all functions in schema test to public;
select test.become('ada');

-- A new form, with the step that uses it.
select test.save_part('form', 'wants', test.lender('east'));
select test.save_part('form', 'broken', '{"code": "broken", "sections": 7}');
select test.save_part('workflow', 'guest', jsonb_insert((test.part('guest')).definition, '{groups, 0, tasks, 1}',
  '{"ref": "wish", "kind": "form", "form": "wants", "title": "Wishes"}'));
select is(app_public.check_draft('workflow', 'guest'), '{}', 'a step may use a form that is only a draft');
select isnt(app_public.check_draft('form', 'broken'), '{}', 'a broken draft has its own faults');
select is((test.part('wants')).version, null, 'a check publishes nothing');
select ok((test.part('guest')).is_in_use, 'and takes nothing out of use');
select test.fails($$select app_public.publish_drafts(test.chosen('guest'))$$, 'INVALID_DEFINITION', 'the step is not published without its form');
select test.fails($$select app_public.publish_drafts(test.chosen('guest', 'wants', 'broken'))$$, 'INVALID_DEFINITION', 'nor anything along with a broken draft');
select test.fails($$select app_public.publish_drafts(array[('form', 'wants', 'stale', null)::app_public.draft_choice])$$, 'CONFLICT', 'nor a draft that changed after its review');
select test.fails($$select app_public.publish_drafts(array[('form', 'none', '', null)::app_public.draft_choice])$$, 'NOT_FOUND', 'nor one that does not exist');
select test.fails($$select app_public.publish_drafts('{}')$$, 'INVALID_INPUT', 'nor none at all');
select results_eq(
  $$select c.kind::text, c.item::text, c.ref, p.people_staying
    from unnest((app_public.review_drafts(test.chosen('guest', 'wants'))).parts) p, unnest(p.changes) c where p.key = 'guest'$$,
  $$select 'added', 'step', 'wish', count(*)::integer from app_public.people where role = 'guest' and status = 'active'$$,
  'a review names the new step, and counts those who stay on their version');
select set_config('test.reviewed', test.chosen('guest', 'wants')::text, true);
select app_public.publish_drafts(current_setting('test.reviewed')::app_public.draft_choice[]);
select results_eq($$select key, version, has_draft from unnest(app_public.publish_drafts(current_setting('test.reviewed')::app_public.draft_choice[]))$$,
  $$values ('wants', 1, false), ('guest', 2, false)$$, 'both are published once, past the broken draft, however often it is asked');

-- A choice replaced in a shared list, with the rule that names it.
select app_public.publish_form(test.area_form('offers', '{"list": "areas"}', '{"areas": {"form": "wants"}}'));
select app_public.publish_match_rules(test.area_rules('east'));
select test.save_part('form', 'wants', test.lender('west'));
select test.save_part('form', 'offers', (test.part('offers')).definition || '{"title": "Not ready"}');
select alike((app_public.check_draft('form', 'wants'))[1].message, 'This would break the match rules%', 'a choice that a rule names cannot go alone');
select test.save_part('match_rules', 'matching', test.area_rules('west') || '{"holdHours": 0}');
select is(app_public.check_draft('form', 'wants'), '{}', 'a fault in the draft of the rules is not the form''s');
select results_eq($$select path from unnest(app_public.check_draft('match_rules', 'matching'))$$, '{holdHours}'::text[], 'the rules are judged by the new list, on both sides');
select test.save_part('match_rules', 'matching', test.area_rules('west'));
select test.fails($$select app_public.publish_drafts(test.chosen('wants'))$$, 'INVALID_DEFINITION', 'the form cannot go first');
select test.fails($$select app_public.publish_drafts(test.chosen('matching'))$$, 'INVALID_DEFINITION', 'nor can the rules');
select bag_eq(
  $$select c.kind::text, c.ref from unnest((app_public.review_drafts(test.chosen('wants', 'matching'))).parts) p, unnest(p.changes) c where p.is_carried$$,
  $$values ('removed', 'area/east'), ('added', 'area/west')$$, 'the review shows what the borrower gets');
select app_public.publish_drafts(test.chosen('wants', 'matching'));
select results_eq($$select title, definition #>> '{sections, 0, fields, 0, choices, 0, value}' from app_public.forms f, app_public.forms_title(f) title where code = 'offers' and status = 'available'$$,
  $$values ('offers', 'west')$$, 'the list reaches the borrower, without its unchosen draft');
select results_eq($$select has_draft, is_behind from test.part('offers')$$, $$values (true, false)$$, 'which is kept, and is not behind');

select set_config('test.reviewed', test.chosen('offers')::text, true);
select app_public.publish_form((test.part('offers')).published || '{"title": "Newer"}');
select test.fails($$select app_public.publish_drafts(current_setting('test.reviewed')::app_public.draft_choice[])$$, 'CONFLICT', 'a version published after the review is not undone unseen');

-- Warnings and cautions.
select app_public.publish_workflow((test.part('guest')).definition || '{"actions": [{"on": "task_completed", "if": {"field": "wish.area", "op": "eq", "value": "west"}, "do": [{"action": "add_note", "text": "West"}]}]}');
select test.save_part('form', 'wants', test.lender('north'));
select test.save_part('match_rules', 'matching', test.area_rules('north'));
select results_eq($$select code from unnest((app_public.review_drafts(test.chosen('wants', 'matching'))).warnings)$$, '{workflow_reads}'::text[], 'an action that reads a choice which goes is a warning');
select test.save_part('form', 'blank', '{"code": "blank", "title": "Blank", "sections": [{"ref": "s", "fields": []}]}');
select results_eq($$select code, details ->> 'form' from unnest((app_public.review_drafts(test.chosen('blank'))).warnings)$$, $$values ('no_questions', 'blank')$$, 'so is a form with no questions');
select is((app_public.compare_definitions('form', test.area_form('f', was), test.area_form('f', becomes)))[1].caution::text, caution, format('%s to %s: %s', was, becomes, caution))
from (values ('{"restricted": true}'::jsonb, '{}'::jsonb, 'privacy'), ('{}', '{"shareable": true}', 'privacy'), ('{"reportOnly": true}', '{"restricted": true}', 'privacy'),
  ('{"identifying": true}', '{"reportOnly": true}', null), ('{}', '{"restricted": true}', null)) c (was, becomes, caution);
select results_eq($$select ref, caution::text from unnest(app_public.compare_definitions('workflow',
  '{"groups": [{"ref": "g", "tasks": [{"ref": "a", "kind": "check"}, {"ref": "b", "kind": "check", "validMonths": 12}, {"ref": "c", "kind": "training"}, {"ref": "d", "kind": "check"}]}]}',
  '{"groups": [{"ref": "g", "tasks": [{"ref": "b", "kind": "check"}, {"ref": "d", "kind": "check", "title": "New"}]}]}')) order by ref$$,
  $$values ('a', 'safety'), ('b', 'safety'), ('c', null), ('d', null)$$, 'a check that goes or no longer expires stands out');
