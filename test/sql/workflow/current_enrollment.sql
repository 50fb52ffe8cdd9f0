select test.cast();

select test.become('gia');
select is((app_public.current_enrollment()).person_id, test.id('gia'), 'the current enrollment is the caller''s own');
select test.become('cora');
select is((app_public.current_enrollment()).id, null, 'staff have none');
select set_config('hosthome.token', 'nonsense', true);
select is((app_public.current_enrollment()).id, null, 'nor has a stranger');
