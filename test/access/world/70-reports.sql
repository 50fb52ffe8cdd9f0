select app_private.keep_equity_figures(p, 'intake', '2020-01-01', '2020-03-31') from app_public.providers p;
