-- The compiler of conditions may have changed.
update app_private.action_rules set condition = app_private.compile_condition(definition -> 'if', fields)
where definition ? 'if';
