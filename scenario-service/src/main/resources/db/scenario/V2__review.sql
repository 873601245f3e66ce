-- Origin is JSON: the values as submitted and how months made quarters; for a tune carried over, its first author.
-- Carried_from has no foreign key, because an imported round may arrive without the round before it.
alter table tune
    add column origin       text,
    add column supersedes   uuid references tune,
    add column carried_from uuid;

-- The tune in whose favour this one was rejected or superseded.
alter table tune_event add column counterpart uuid references tune;

-- The latest row of a scenario and an inherited tune says whether the scenario and its descendants leave it out.
create table tune_drop (
    id          bigint generated always as identity primary key,
    scenario_id bigint  not null references scenario,
    tune_id     uuid    not null references tune,
    revision_id bigint  not null unique references revision,
    dropped     boolean not null
);
create index on tune_drop (scenario_id);

select make_append_only('tune_drop');

-- The values that a model gives exactly from pinned data, as a JSON databank. A row can be computed again.
create table implied_data (
    inputs_sha256 bytea primary key,
    series        text not null
);
