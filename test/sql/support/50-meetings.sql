-- A time on a day to come, as offer_slots reads it.
create function test.day(days integer, clock text default '10:00') returns text language sql stable
as $$ select to_char(current_date + days, 'YYYY-MM-DD') || 'T' || clock $$;

-- A slot is known by its place.
create function test.slot(place text) returns uuid language sql stable security definer
as $$ select s.id from app_public.slots s where s.place = slot.place order by s.starts_at limit 1 $$;

create function test.booking(handle text, ref text default 'interview') returns uuid language sql stable security definer
as $$ select b.id from app_public.bookings b where b.task_id = test.task(handle, ref) order by b.created_at desc limit 1 $$;

create function test.places_taken(place text) returns integer language sql stable security definer
as $$ select s.places_taken from app_public.slots s where s.id = test.slot(places_taken.place) $$;

-- Lets time pass: the slot is moved into the past.
create function test.pass_slot(place text) returns void language sql security definer as $$
  update app_public.slots s set starts_at = starts_at - interval '100 days', ends_at = ends_at - interval '100 days'
  where s.id = test.slot(pass_slot.place);
$$;

-- The test programme, with more keys on one of the guests' tasks.
create function test.program_with(task_path text[], keys jsonb) returns jsonb language sql as $$
  select jsonb_set(test.program(), path, test.program() #> path || keys) from (select '{workflows, 0, groups}' || task_path) p (path);
$$;

-- These act through the API, and leave the test as the person who acted.
create function test.offer(place text, days integer, capacity integer default 1, ref text default null, staff text default 'cora')
returns void language sql as $$
  select test.become(staff);
  select app_public.offer_slots(test.day(days), 60, ref, capacity => capacity, place => place, link => 'https://call.example.org/' || days);
$$;

create function test.book(handle text, place text, ref text default 'interview') returns void language sql as $$
  select test.become(handle);
  select app_public.book_slot(test.task(handle, ref), test.slot(place));
$$;

-- Waives whatever comes before a task.
create function test.skip_to(handle text, ref text, staff text default 'cora') returns void language sql as $$
  select test.become(staff);
  select app_public.waive_task(t.id, 'Not what is being tested') from app_public.tasks t
  where t.enrollment_id = test.enrollment(handle)
    and t.position < (select position from app_public.tasks where id = test.task(handle, skip_to.ref));
$$;
