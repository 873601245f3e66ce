-- Columns of JSON are text, because jsonb would reorder keys and respell numbers.

create table model_version (
    id         bigint generated always as identity primary key,
    name       text        not null,
    version    integer     not null,
    sources    text        not null,
    settings   text        not null,
    bundled    boolean     not null,
    created_by text        not null,
    created_at timestamptz not null,
    unique (name, version)
);
select make_append_only('model_version');

create table run (
    id             uuid primary key,
    kind           text             not null,
    model          text,
    model_version  integer,
    restricted     boolean          not null,
    request        text             not null,
    inputs         text             not null,
    submitter      text             not null,
    submitted_by   text             not null,
    submitted_at   timestamptz      not null,
    status         text             not null check (status in ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
    progress       double precision not null,
    attempts       integer          not null,
    engine_version text,
    started_at     timestamptz,
    ended_at       timestamptz,
    warnings       text             not null,
    error          text,
    result         text,
    released_by    text,
    released_at    timestamptz,
    foreign key (model, model_version) references model_version (name, version)
);
create index run_compared on run ((request::jsonb ->> 'from'), (request::jsonb ->> 'to')) where kind = 'comparison';
create index run_newest_first on run (submitted_at desc, id);

create trigger inputs_never_change before update of id, kind, model, model_version, request, inputs, submitter,
    submitted_by, submitted_at or delete or truncate on run for each statement execute function refuse_change();
-- All that can still happen to a run that has ended is that it is opened to readers.
create trigger ended_never_changes before update on run
    for each row when (old.ended_at is not null and not (old.restricted and not new.restricted
        and to_jsonb(old) - '{restricted,released_by,released_at}'::text[]
            = to_jsonb(new) - '{restricted,released_by,released_at}'::text[])) execute function refuse_change();

-- One row holds a whole databank: series i has lengths[i] of the cells, after those of the series before it.
create table run_databank (
    run_id   uuid               not null references run,
    part     text               not null,
    names    text[]             not null,
    starts   text[]             not null,
    lengths  integer[]          not null,
    metadata text               not null,
    cells    double precision[] not null,
    primary key (run_id, part)
);
-- Doubles hardly compress.
alter table run_databank alter column cells set storage external;
select make_append_only('run_databank');

-- One origin of a backtest. Its data are in run_databank, and its forecast is null until it has ended.
create table run_origin (
    run_id         uuid    not null references run,
    origin         text    not null,
    plan           text    not null,
    filled         boolean not null default false, -- until its data arrive, the plan only says that they have not
    attempts       integer not null default 0,
    engine_version text,
    forecast       text,
    primary key (run_id, origin)
);
create trigger origin_never_changes before update of run_id, origin or delete or truncate on run_origin
    for each statement execute function refuse_change();
create trigger plan_never_changes before update of plan, filled on run_origin
    for each row when (old.filled) execute function refuse_change();
create trigger ended_never_changes before update on run_origin
    for each row when (old.forecast is not null) execute function refuse_change();

-- One column of a posterior's draws: big-endian doubles, one chain after another.
create table run_draws (
    run_id    uuid    not null references run,
    parameter boolean not null,
    position  integer not null,
    name      text    not null,
    chains    integer not null,
    cells     bytea   not null,
    primary key (run_id, position)
);
alter table run_draws alter column cells set storage external;
select make_append_only('run_draws');

-- The simulated paths of one series, with their weights, in the layout of SimulatedSeries.
create table run_simulation (
    run_id uuid  not null references run,
    name   text  not null,
    cells  bytea not null,
    primary key (run_id, name)
);
select make_append_only('run_simulation');

-- The packed draws of a BVAR, by a hash of all that decides them. A row may be deleted: it is then sampled again.
-- So it is worth no write-ahead log, which would hold up every other commit.
create unlogged table posterior (
    key            text        not null,
    engine_version text        not null,
    draws          bytea       not null,
    warnings       text[]      not null,
    used_at        timestamptz not null default now(),
    primary key (key, engine_version)
);
alter table posterior alter column draws set storage external;

create table parameter_set (
    model       text        not null,
    name        text        not null,
    version     integer     not null,
    description text,
    run_id      uuid references run,
    parameters  text        not null,
    bundled     boolean     not null,
    created_by  text        not null,
    created_at  timestamptz not null,
    primary key (model, name, version)
);
select make_append_only('parameter_set');

-- The queue, in the shape that db-scheduler needs.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    priority             smallint,
    version              bigint      not null,
    picked               boolean     not null,
    picked_by            text,
    last_heartbeat       timestamptz,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    primary key (task_name, task_instance)
);
create index scheduled_tasks_due on scheduled_tasks (execution_time);
create index scheduled_tasks_heartbeat on scheduled_tasks (last_heartbeat);

-- Runs that may take minutes wait in a queue of their own.
create table scheduled_long_tasks (like scheduled_tasks including all);
