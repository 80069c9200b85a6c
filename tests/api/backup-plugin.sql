-- What a plugin's migration might make, with rows. Several objects need one that comes later by kind or by name.
create schema "Kit";
create type "Kit".mood as enum ('it''s fine', 'grim');
create function "Kit".is_short(text) returns boolean language sql immutable as 'select length($1) < 99';
create domain "Kit".label as text collate "C" not null default 'none' check ("Kit".is_short(value));
create type "Kit".badge as (label "Kit".label, mood "Kit".mood);

create table "Kit"."Hens ""R"" us" (
  id bigint generated always as identity (start with 9007199254740993) primary key,
  egg_id int,
  mother_id bigint references "Kit"."Hens ""R"" us",
  "order" "Kit".label,
  shout text generated always as (upper("order")) stored
);
create table kit_eggs (
  id serial primary key,
  hen_id bigint not null references "Kit"."Hens ""R"" us",
  badge "Kit".badge,
  note text unique,
  weight float8,
  age interval,
  laid date default '2027-03-04',
  extra json,
  shell bytea,
  tags text[]
);
alter table "Kit"."Hens ""R"" us" add foreign key (egg_id) references kit_eggs;
insert into "Kit"."Hens ""R"" us" ("order") values ('first'), (default);
insert into kit_eggs (hen_id, badge, note, weight, age, extra, shell, tags) values
  (9007199254740993, ('gold', 'it''s fine'), E'a\n\\.\n\tb\r 日本 🥚', 0.1::float8 + 0.2, '-1 day 02:00', '{"b": 1,  "a": 2}', '\x00ff', '{"a,b", null}'),
  (9007199254740994, null, '\.', 'NaN', null, 'null', '', '{}'),
  (9007199254740994, null, '\N', null, null, null, null, null);
update "Kit"."Hens ""R"" us" set egg_id = 2, mother_id = 9007199254740994;
alter table kit_eggs add constraint is_weighed check (weight is not null) not valid;
create index on kit_eggs (lower(note)) where weight > 0;

create table kit_counts (project_id uuid primary key references projects on delete cascade, tasks int not null);
create function kit_count() returns trigger language plpgsql as $$ begin
  insert into kit_counts select project_id, count(*) from added group by 1
  on conflict (project_id) do update set tasks = kit_counts.tasks + excluded.tasks;
  return null;
end $$;
create trigger kit_count after insert on tasks referencing new table as added execute function kit_count();
create trigger kit_off after insert on tasks referencing new table as added execute function kit_count();
alter table tasks disable trigger kit_off;
alter table projects add kit_stars int not null default 3;

create table kit_log (year int primary key, egg_id int references kit_eggs) partition by range (year);
create table kit_early partition of kit_log for values from (2000) to (2020);
create table kit_other partition of kit_log default;
create index on kit_log (egg_id);
insert into kit_log values (2010, 1), (2030, 2);

create view kit_heavy as select id, note from kit_eggs where weight > 0;
create materialized view kit_cached as select count(*) as eggs from kit_heavy;
create function kit_all() returns setof kit_heavy language sql as 'select * from kit_heavy';
