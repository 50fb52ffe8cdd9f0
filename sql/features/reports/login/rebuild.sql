select app_private.admit_reporting_logins();
