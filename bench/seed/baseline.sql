-- What stock PostGraphile serves, with a trusted user id and no sign-in check.
create schema baseline;
create function baseline.user_id() returns integer language sql stable
as $$ select current_setting('baseline.user_id')::integer $$;

create table baseline.responses (id integer primary key, answers jsonb not null);
create table baseline.groups (id integer primary key, user_id integer not null, title text not null, status text not null);
create table baseline.tasks (
  id integer primary key, group_id integer not null references baseline.groups, user_id integer not null,
  title text not null, description text not null, status text not null, link_text text not null, link_url text not null);
create index on baseline.groups (user_id);
create index on baseline.tasks (group_id);

insert into baseline.responses select u, '{"name": "Made up"}' from generate_series(0, 9999) u;
insert into baseline.groups select g, g / 3, 'A group of tasks', 'start' from generate_series(0, 29999) g;
insert into baseline.tasks
select t, t / 3, t / 9, 'A task', 'Tell us about yourself and what you need in a home.', 'locked', 'Open', '/tasks/' || t
from generate_series(0, 89999) t;

create function baseline.save(key text, value jsonb) returns baseline.responses language sql volatile as $$
  update baseline.responses set answers = answers || jsonb_build_object(key, value) where id = baseline.user_id() returning *;
$$;

alter table baseline.groups enable row level security;
alter table baseline.tasks enable row level security;
create policy own on baseline.groups using (user_id = baseline.user_id());
create policy own on baseline.tasks using (user_id = baseline.user_id());

grant usage on schema baseline to public;
grant select on all tables in schema baseline to public;
grant update on baseline.responses to public;
grant execute on all functions in schema baseline to public;
