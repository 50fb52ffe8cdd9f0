-- The parts of a task's review levels. A level that is not split has one, with no sections of its own.
create function app_private.review_parts(task jsonb)
returns table (level integer, part integer, is_last boolean, title jsonb, sections jsonb, named_reviewers text[],
  self_assign boolean, blind boolean)
language sql stable as $$
  select l.index + 1, p.index + 1, p.index = max(p.index) over (partition by l.index), l.item -> 'title',
    p.item -> 'sections',
    (select array_agg(app_private.fold_email(r.item #>> '{}'))
     from app_private.json_items(coalesce(p.item -> 'reviewers', l.item -> 'reviewers')) r),
    not l.item @> '{"selfAssign": false}', l.item @> '{"blind": true}'
  from app_private.json_items(task -> 'review') l, app_private.json_items(coalesce(l.item -> 'split', '[{}]')) p;
$$;
