-- A released migration never changes. A new schema is a new file.

-- Units are unit-file JSON, with each field's text exactly as it was typed.
CREATE TABLE draft (
    dossier VARCHAR(36) NOT NULL,
    level INTEGER NOT NULL,
    saved_at TIMESTAMP WITH TIME ZONE NOT NULL,
    title VARCHAR NOT NULL,
    unit VARCHAR NOT NULL,
    PRIMARY KEY (dossier, level)
);

-- Earlier states of drafts. The last state of a draft that was deleted, and not exported, is marked.
CREATE TABLE draft_version (
    dossier VARCHAR(36) NOT NULL,
    level INTEGER NOT NULL,
    saved_at TIMESTAMP WITH TIME ZONE NOT NULL,
    title VARCHAR NOT NULL,
    unit VARCHAR NOT NULL,
    deleted BOOLEAN NOT NULL,
    kept_at TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (dossier, level, saved_at)
);

CREATE INDEX draft_version_by_age ON draft_version (kept_at);

-- Records are verbatim, one to a line.
CREATE TABLE filing (
    dossier VARCHAR(36) NOT NULL,
    position INTEGER NOT NULL,
    status VARCHAR NOT NULL,
    source VARCHAR NOT NULL,
    filed_on DATE NOT NULL,
    file_name VARCHAR NOT NULL,
    whole BOOLEAN NOT NULL,
    records VARCHAR NOT NULL,
    unit VARCHAR,
    PRIMARY KEY (dossier, position)
);

-- What the unit list shows, so that starting up parses no unit. It can be worked out from drafts and filings.
CREATE TABLE listing (
    dossier VARCHAR(36) NOT NULL,
    level INTEGER NOT NULL,
    stage VARCHAR NOT NULL,
    name VARCHAR NOT NULL,
    policy_number VARCHAR NOT NULL,
    state VARCHAR NOT NULL,
    effective DATE,
    due_level INTEGER,
    errors INTEGER NOT NULL,
    warnings INTEGER NOT NULL,
    inquiries INTEGER NOT NULL,
    links VARCHAR NOT NULL,
    PRIMARY KEY (dossier, level)
);

CREATE TABLE exported_file (
    id VARCHAR(36) PRIMARY KEY,
    position INTEGER NOT NULL,
    exported_on DATE NOT NULL,
    version VARCHAR NOT NULL,
    type VARCHAR NOT NULL,
    path VARCHAR NOT NULL,
    contents VARCHAR NOT NULL,
    bytes VARBINARY NOT NULL
);

-- Settings, the carrier's lists and the window's state, each as text under its own name.
CREATE TABLE setting (
    name VARCHAR PRIMARY KEY,
    text VARCHAR NOT NULL
);
