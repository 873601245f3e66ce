-- Runs in each service's schema, before the service's own migrations.

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'Table % is append-only: % is refused', tg_table_name, tg_op using errcode = 'restrict_violation';
end
$$;

create function make_append_only(target regclass) returns void language plpgsql as $$
begin
    execute format(
        'create trigger append_only before update or delete or truncate on %s '
        'for each statement execute function refuse_change()', target);
end
$$;

create table idempotency_key (
    caller      text        not null,
    key         text        not null,
    fingerprint text        not null,
    outcome     text,
    created_at  timestamptz not null default now(),
    primary key (caller, key)
);
