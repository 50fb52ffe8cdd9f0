-- So that the report has its past periods straight after an upgrade.
select app_private.close_equity_periods();
