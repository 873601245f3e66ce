create table note (id serial primary key, text text not null);
select make_append_only('note');
