select test.become('cora');
select app_public.create_api_token('Dashboard', 'read_only');
select test.become('sam');
select app_public.create_api_token('Dashboard', 'full');
