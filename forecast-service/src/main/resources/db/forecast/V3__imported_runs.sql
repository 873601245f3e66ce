-- For a run that another installation computed, JSON: its id there, and who brought it here and when.
alter table run add column imported text;
