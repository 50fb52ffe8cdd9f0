select app_private.guard_mutations('app_public');
