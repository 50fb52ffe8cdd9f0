insert into app_private.equity_figures
select f.* from app_public.providers p, app_private.count_equity_figures(p, 'intake', '2020-01-01', '2020-03-31') f;
