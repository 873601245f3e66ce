-- A recipe of another installation with the results that it gave there, as JSON. The name holds a hash of the content.
create table imported_recipe (
    name        text primary key,
    content     text        not null,
    imported_by text        not null,
    imported_at timestamptz not null default now()
);
select make_append_only('imported_recipe');
