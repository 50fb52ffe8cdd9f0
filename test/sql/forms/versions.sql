select test.cast();
select test.become('ada');

select results_eq($$select version, status::text from app_public.draft_form(test.form('intake'))$$, $$values (2, 'draft')$$,
  'a draft is the next version');
select is((app_public.draft_form(test.form('intake'))).id, test.form('intake'), 'a form has one draft');
select app_public.edit_form_draft(test.form('intake'), '{"code": "intake", "title": "Unfinished"}');
select is((app_public.check_form('{"code": "intake", "title": "Unfinished"}'))[1].path, 'sections', 'a draft may have faults, which a check lists');
select test.fails($$select app_public.publish_form_draft(test.form('intake'))$$, 'INVALID_DEFINITION', 'but is not published with them');
select test.fails($$select app_public.edit_form_draft(test.form('intake'), '{"code": "other"}')$$, 'INVALID_INPUT', 'a draft keeps its code');
select test.fails($$select app_public.disable_form(test.form('intake'))$$, 'INVALID_TRANSITION', 'a draft is not disabled');

select is((app_public.publish_form(test.program() #> '{forms, 0}')).version, 2, 'a form can be published past a draft');
select app_public.edit_form_draft(test.form('intake'), '{"code": "intake", "title": "New", "sections": [{"ref": "main", "title": "Main", "fields": [
  {"ref": "nick", "type": "short_text", "title": "Nickname"},
  {"ref": "story", "type": "long_text", "title": "Your story"},
  {"ref": "has_kids", "type": "yes_no", "title": "Children?"}]},
  {"ref": "end", "title": "End", "fields": [{"ref": "sign", "type": "signature", "title": "Sign", "required": true}]}]}');
select bag_eq(
  $$select kind::text, ref, key from unnest(app_public.compare_forms(
    (select id from app_public.forms where code = 'intake' and version = 2), test.form('intake')))$$,
  $$values ('changed', null, 'title'), ('added', 'nick', null), ('changed', 'story', 'required'), ('removed', 'count', null),
    ('removed', 'phone', null), ('added', 'end', null), ('moved', 'sign', null)$$,
  'a comparison lists what changed, and an insertion moves nothing');
select is(app_public.compare_forms(test.form('survey'), test.form('survey')), '{}', 'a version does not differ from itself');

select app_public.publish_form_draft(test.form('intake')), app_public.publish_form_draft(test.form('intake'));
select results_eq($$select status::text from app_public.forms where code = 'intake' order by version$$,
  '{disabled, disabled, available}'::text[], 'the draft is then published, once, as the version after');
select test.fails($$select app_public.edit_form_draft(test.form('intake'), '{"code": "intake"}')$$, 'INVALID_TRANSITION', 'and never changes again');
select test.fails($$select app_public.discard_form_draft(test.form('intake'))$$, 'INVALID_TRANSITION', 'nor is discarded');
select app_public.discard_form_draft((app_public.draft_form(test.form('survey'))).id);
select is((select count(*)::int from app_public.forms where code = 'survey'), 1, 'a draft can be discarded');

select test.fails($$select app_public.disable_form(test.form('survey'))$$, 'CONFLICT', 'a form that a workflow needs is not disabled');
select app_public.publish_workflow(test.program() #- '{workflows, 0, groups, 1}' #> '{workflows, 0}');
select test.fails($$select app_public.disable_form(test.form('survey'))$$, 'CONFLICT', 'nor one that someone has yet to begin');
select app_public.decline_enrollment(test.enrollment('gia')), app_public.decline_enrollment(test.enrollment('gus'));
select is((app_public.disable_form(test.form('survey'))).status, 'disabled', 'a form that nobody needs is');

select test.become('ada'), app_public.draft_form(test.form('survey'));
select is(app_public.forms_title(app_public.edit_form_draft(test.form('survey'), '{"code": "survey"}')), 'survey',
  'a draft that has no title yet goes by its code');
