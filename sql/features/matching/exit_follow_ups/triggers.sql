create trigger take_follow_up_answer after update of status on app_public.form_responses
for each row when (new.status = 'submitted') execute function app_private.take_follow_up_answer();
