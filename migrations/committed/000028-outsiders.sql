--! Previous: sha1:70b6df48f39f61de3ba687aa7d08d0b08bfa04ac
--! Hash: sha1:36b93d9c1f98fe9430b5c26fd85d773928d50405

select 1;
