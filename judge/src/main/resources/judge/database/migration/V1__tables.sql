-- Times are milliseconds since 1970, and scores are decimal text. Once released, this file never
-- changes; a later one alters the tables.

CREATE TABLE course (
  -- Tells this server's cookie from that of another on the same host.
  token TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  -- When the scoreboard froze, which a later end must not undo.
  frozen_at INTEGER,
  thawed_at INTEGER
);
INSERT INTO course (token, created_at) VALUES (lower(hex(randomblob(4))), unixepoch() * 1000);

CREATE TABLE account (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  username TEXT NOT NULL UNIQUE,
  is_teacher INTEGER NOT NULL,
  name TEXT NOT NULL,
  student_id TEXT NOT NULL,
  -- E-mail addresses and logins, one on each line.
  other_keys TEXT NOT NULL,
  password_hash TEXT NOT NULL
);

CREATE TABLE session (
  token_hash TEXT PRIMARY KEY,
  account_id INTEGER NOT NULL REFERENCES account,
  expires_at INTEGER NOT NULL
);
CREATE INDEX session_by_account ON session (account_id);

CREATE TABLE submission (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  account_id INTEGER NOT NULL REFERENCES account,
  problem TEXT NOT NULL,
  kind TEXT NOT NULL,
  sent_at INTEGER NOT NULL,
  language TEXT NOT NULL,
  given_language TEXT,
  entry_point TEXT,
  -- The one that counts; null until it is judged.
  judgement_id INTEGER REFERENCES judgement
);
CREATE INDEX submission_by_account ON submission (account_id, sent_at);
CREATE INDEX submission_by_problem ON submission (problem);

CREATE TABLE source_file (
  submission_id INTEGER NOT NULL REFERENCES submission,
  name TEXT NOT NULL,
  content BLOB NOT NULL
);
CREATE INDEX source_file_by_submission ON source_file (submission_id);

CREATE TABLE rejudging (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  problem TEXT NOT NULL,
  started_at INTEGER NOT NULL,
  -- Whether the teacher picked one submission, which is then run past the cache.
  is_of_one INTEGER NOT NULL,
  submissions INTEGER NOT NULL
);

CREATE TABLE judgement (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  submission_id INTEGER NOT NULL REFERENCES submission,
  verdict TEXT NOT NULL,
  score TEXT,
  -- A letter for each test.
  marks TEXT NOT NULL,
  cpu_millis INTEGER NOT NULL,
  problem_version TEXT NOT NULL,
  started_at INTEGER NOT NULL,
  finished_at INTEGER NOT NULL
);

-- Apart from judgement, so that lists need not read it.
CREATE TABLE judgement_detail (
  judgement_id INTEGER PRIMARY KEY REFERENCES judgement,
  gzipped_json BLOB NOT NULL
);

-- A submission whose verdict or score a rejudging has changed.
CREATE TABLE judgement_change (
  rejudging_id INTEGER NOT NULL REFERENCES rejudging,
  old_judgement_id INTEGER NOT NULL REFERENCES judgement,
  new_judgement_id INTEGER NOT NULL REFERENCES judgement
);
CREATE INDEX judgement_change_by_rejudging ON judgement_change (rejudging_id);

CREATE TABLE explanation (
  judgement_id INTEGER PRIMARY KEY REFERENCES judgement,
  -- Null if no failing input was found.
  counterexample_json TEXT,
  failure TEXT NOT NULL
);

-- The queue. A row goes in the transaction that stores its outcome.
CREATE TABLE task (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  submission_id INTEGER NOT NULL REFERENCES submission,
  kind TEXT NOT NULL,
  rejudging_id INTEGER REFERENCES rejudging,
  UNIQUE (submission_id, kind)
);
CREATE INDEX task_by_rejudging ON task (rejudging_id);

CREATE TABLE decision (
  account_id INTEGER NOT NULL REFERENCES account,
  -- Empty for the whole assignment.
  problem TEXT NOT NULL,
  score TEXT,
  is_excused INTEGER NOT NULL,
  points_added TEXT,
  due_at INTEGER,
  submission_id INTEGER REFERENCES submission,
  comment TEXT NOT NULL,
  PRIMARY KEY (account_id, problem)
);

CREATE TABLE clarification (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  -- Null for an announcement, which has only an answer.
  asker_id INTEGER REFERENCES account,
  problem TEXT NOT NULL,
  question TEXT NOT NULL,
  asked_at INTEGER NOT NULL,
  answer TEXT NOT NULL,
  changed_at INTEGER NOT NULL,
  is_public INTEGER NOT NULL
);

-- Each problem as it was last served, for a start at which its files are broken.
CREATE TABLE problem_outline (
  name TEXT PRIMARY KEY,
  title TEXT NOT NULL,
  points TEXT NOT NULL,
  time_millis INTEGER NOT NULL,
  memory_bytes INTEGER NOT NULL,
  is_junit INTEGER NOT NULL,
  -- One code on each line; empty for all.
  languages TEXT NOT NULL,
  version TEXT NOT NULL
);
