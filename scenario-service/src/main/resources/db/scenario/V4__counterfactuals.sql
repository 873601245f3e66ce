-- A published baseline run again without some of its tunes: left_out is a JSON list of their ids. The last attempt
-- holds. It has a run, which is the forecast service's, or else the reason why that service refused one.
create table counterfactual (
    round_id bigint  not null references round,
    left_out text    not null,
    attempt  integer not null check (attempt > 0),
    run_id   uuid unique,
    refusal  text,
    check (num_nonnulls(run_id, refusal) = 1)
);
create unique index on counterfactual (round_id, md5(left_out), attempt);
select make_append_only('counterfactual');
