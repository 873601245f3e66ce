-- A dataset is the vintages that bear its name, replayed in order of (released_at, id).
create table vintage (
    id          bigint generated always as identity primary key,
    dataset     text        not null,
    released_at timestamptz not null,
    stored_at   timestamptz not null,
    author      text        not null,
    source      text,
    -- Withdraws whatever it does not mention.
    replaces    boolean     not null,
    -- False if it only repeated what was known. It still counts against an older vintage that arrives later.
    changed     boolean     not null,
    warnings    text[]      not null
);
create index vintage_by_release on vintage (dataset, released_at, id);

-- All that one vintage says of one series, not only what it changed: what came before it may arrive later.
create sequence series_release_seq increment by 50;
create table series_release (
    id           bigint primary key,
    vintage_id   bigint   not null references vintage,
    name         text     not null,
    frequency    text     not null check (frequency in ('ANNUAL', 'QUARTERLY', 'MONTHLY', 'DAILY')),
    -- Periods since the start of year 0; for days, since 1970-01-01.
    start_index  integer  not null,
    -- NaN where the vintage says nothing.
    observations float8[] not null,
    -- Periods whose earlier values no longer hold, indexed as start_index is.
    withdrawn    integer[] not null,
    description  text,
    unit         text,
    source       text,
    adjustment   text,
    unique (vintage_id, name)
);
create index series_release_by_name on series_release (name, vintage_id);

create table recipe_version (
    id        bigint generated always as identity primary key,
    name      text        not null,
    version   integer     not null,
    source    text        not null,
    stored_at timestamptz not null,
    author    text        not null,
    bundled   boolean     not null,
    unique (name, version)
);

select make_append_only('vintage');
select make_append_only('series_release');
select make_append_only('recipe_version');
