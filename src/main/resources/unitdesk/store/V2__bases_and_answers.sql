-- What a draft was drafted from, with its conflicts, as JSON. Drafts of the first schema have none.
-- It has a table of its own, since a keystroke does not change it.
CREATE TABLE draft_base (
    dossier VARCHAR(36) NOT NULL,
    level INTEGER NOT NULL,
    base VARCHAR NOT NULL,
    PRIMARY KEY (dossier, level)
);

ALTER TABLE draft_version ADD COLUMN base VARCHAR;

-- How many filings the draft's level had when it was saved. A draft that goes while that stays the same was deleted.
ALTER TABLE draft ADD COLUMN filings INTEGER DEFAULT 0 NOT NULL;
UPDATE draft d SET filings = (
    SELECT COUNT(*) FROM filing f
    WHERE f.dossier = d.dossier AND LOCATE(SUBSTRING(f.records, 39, 1), '123456789A') = d.level);

-- The version identifier of the filing's file, and what the bureau said of the filing.
ALTER TABLE filing ADD COLUMN version VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE filing ADD COLUMN reason VARCHAR DEFAULT '' NOT NULL;
CREATE INDEX filing_by_version ON filing (version);

-- The log tells the identifier. Of two files of one day and name with the same report, the later is the one that stands.
UPDATE filing f SET version = COALESCE((
    SELECT MAX(e.version) FROM exported_file e
    WHERE e.type <> 'TEST' AND e.exported_on = f.filed_on AND RIGHT(e.path, LENGTH(f.file_name)) = f.file_name
        AND LOCATE(', ' || TRIM(SUBSTRING(f.records, 6, 18)) || ' ' || SUBSTRING(f.records, 39, 1) || '-'
            || SUBSTRING(f.records, 40, 1), ', ' || e.contents) > 0), '')
WHERE source = 'EXPORT' AND status <> 'REJECTED';

-- A line without a label is of the first schema, and is worked out again after the start.
ALTER TABLE listing ADD COLUMN label VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE listing ADD COLUMN former_links VARCHAR DEFAULT '' NOT NULL;
