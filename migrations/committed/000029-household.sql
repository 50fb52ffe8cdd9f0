--! Previous: sha1:36b93d9c1f98fe9430b5c26fd85d773928d50405
--! Hash: sha1:cf46af90cd772a9bda02fb15db2d5b0914607af0

select 1;
