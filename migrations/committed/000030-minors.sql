--! Previous: sha1:cf46af90cd772a9bda02fb15db2d5b0914607af0
--! Hash: sha1:13b883beab6570f292103e5302b39c0e2b6c2943

select 1;
