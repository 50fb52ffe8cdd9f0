create trigger hold_until_setup before insert on app_private.sessions
for each row execute function app_private.hold_until_setup();
