-- The groups of a sensitive answer whose figures may be shown. If any has one to four people, groups are suppressed
-- from the smallest up. The total less what is shown gives their sums, so the pool is safe only once it spans two
-- groups, is not small itself and, where approvals are reported, has both outcomes.
create function app_private.shown_groups(groups text[], sizes bigint[], approvals bigint[] default null) returns text[]
language sql immutable as $$
  with pools as (
    select c.value, c.size, row_number() over w as rank,
      sum(c.size) over w >= 5 and count(*) filter (where c.size > 0) over w >= 2
        and (approvals is null or sum(c.approved) over w between 1 and sum(c.size) over w - 1)
        and coalesce(lead(c.size) over w, 5) >= 5 as is_safe
    from unnest(groups, sizes, approvals) with ordinality c (value, size, approved, position)
    window w as (order by c.size, c.position)
  )
  select array(
    select p.value from pools p
    where not exists (select from pools s where s.size between 1 and 4)
      or p.rank > (select min(s.rank) from pools s where s.is_safe));
$$;
