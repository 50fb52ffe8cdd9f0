-- So that the report has its past years straight after an upgrade.
select app_private.close_answer_periods();
