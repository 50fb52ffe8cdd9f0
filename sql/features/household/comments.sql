comment on type app_public.member_progress is 'How far the vetting of someone who lives with a host has come.';
