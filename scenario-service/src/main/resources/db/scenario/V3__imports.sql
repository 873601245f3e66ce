-- The report is JSON: where the round came from, who imported it, and how its runs replayed.
create table round_import (
    round_id bigint primary key references round,
    report   text not null
);
select make_append_only('round_import');
