-- Forecasts that others made. The forecasts are a JSON list, in a fixed order.
create table outside_forecast (
    name       text        not null,
    version    integer     not null,
    variables  text[]      not null,
    size       integer     not null,
    forecasts  text        not null,
    created_by text        not null,
    created_at timestamptz not null,
    primary key (name, version)
);
select make_append_only('outside_forecast');
