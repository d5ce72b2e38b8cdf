-- What the worklist shows of a line, as JSON. A line without it is worked out again after the start.
ALTER TABLE listing ADD COLUMN facts VARCHAR DEFAULT '' NOT NULL;
