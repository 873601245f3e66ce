-- Nothing here is updated or deleted. Each change to a round is one revision and the rows that refer to it,
-- so the round as it stood at revision N is the rows of revisions 1 to N.

create table round (
    id           bigint generated always as identity primary key,
    name         text    not null unique,
    model        text    not null,
    start_period text    not null,
    horizon      integer not null check (horizon > 0),
    predecessor  text
);

-- Who did what, when and why. The scenario is null for a change to the whole round.
create table revision (
    id       bigint generated always as identity primary key,
    round_id bigint      not null references round,
    number   integer     not null check (number > 0),
    action   text        not null,
    scenario text,
    subject  text        not null,
    author   text        not null,
    team     text,
    made_at  timestamptz not null,
    comment  text,
    unique (round_id, number)
);
create unique index on revision (round_id, action) where action in ('ROUND_FROZEN', 'ROUND_PUBLISHED');

-- The latest row of a round holds. Data is JSON, and null for a model that has no recipe.
create table pin (
    id            bigint generated always as identity primary key,
    revision_id   bigint  not null unique references revision,
    model_version integer not null,
    data          text,
    parameter_set text,
    parameter_set_version integer
);

create table scenario (
    id          bigint generated always as identity primary key,
    round_id    bigint not null references round,
    name        text   not null,
    parent      text,
    revision_id bigint not null references revision,
    unique (round_id, name),
    foreign key (round_id, parent) references scenario (round_id, name)
);

-- The latest row of a scenario holds: the parameter values and the assumptions that it sets itself, as JSON.
create table parameter_set (
    id          bigint generated always as identity primary key,
    scenario_id bigint not null references scenario,
    revision_id bigint not null references revision,
    overrides   text   not null,
    assumptions text,
    unique (scenario_id, revision_id)
);

create table tune (
    id          uuid primary key,
    scenario_id bigint not null references scenario,
    content     text   not null
);
create index on tune (scenario_id);

-- The first row of a tune is its proposal, whose revision has the author and the reason. The latest is its status.
create table tune_event (
    id          bigint generated always as identity primary key,
    tune_id     uuid   not null references tune,
    revision_id bigint not null references revision,
    status      text   not null,
    unique (tune_id, revision_id)
);

-- The run itself is the forecast service's. Tunes is a JSON list of the ids of the tunes in its request, in order.
create table scenario_run (
    id           bigint generated always as identity primary key,
    run_id       uuid        not null unique,
    scenario_id  bigint      not null references scenario,
    revision     integer     not null,
    tunes        text        not null,
    subject      text        not null,
    author       text        not null,
    team         text,
    requested_at timestamptz not null,
    comment      text
);
create index on scenario_run (scenario_id, revision, id);

-- The audit trail: every revision and every run, in the order of their commits. Only the triggers below write it.
create table event (
    id              bigint generated always as identity primary key,
    round_id        bigint not null references round,
    revision_id     bigint unique references revision,
    scenario_run_id bigint unique references scenario_run,
    check (num_nonnulls(revision_id, scenario_run_id) = 1)
);
create index on event (round_id, id);

-- An id is drawn at commit, under a lock that is held until the commit is visible. So whoever sees an event sees all
-- those with lower ids, and a cursor skips none.
create function record_event() returns trigger language plpgsql set search_path from current as $$
begin
    perform pg_advisory_xact_lock(hashtextextended('event feed', 0));
    if tg_table_name = 'revision' then
        insert into event (round_id, revision_id) values (new.round_id, new.id);
    else
        insert into event (round_id, scenario_run_id) select round_id, new.id from scenario where id = new.scenario_id;
    end if;
    return null;
end
$$;
create constraint trigger record_event after insert on revision
    deferrable initially deferred for each row execute function record_event();
create constraint trigger record_event after insert on scenario_run
    deferrable initially deferred for each row execute function record_event();

select make_append_only('event');
select make_append_only('round');
select make_append_only('revision');
select make_append_only('pin');
select make_append_only('scenario');
select make_append_only('parameter_set');
select make_append_only('tune');
select make_append_only('tune_event');
select make_append_only('scenario_run');
