-- A published round's report as it was first made, so that no later release changes a word or a figure of it.
create table published_report (
    round_id bigint primary key references round,
    html     bytea not null,
    pdf      bytea not null,
    xlsx     bytea not null
);
select make_append_only('published_report');
