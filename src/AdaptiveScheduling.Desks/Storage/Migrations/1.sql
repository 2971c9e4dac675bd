-- Format 1, the same on SQLite and PostgreSQL. Times are Unix milliseconds, dates are yyyy-mm-dd, and content is JSON.
-- Never edit a released script: add the next number.

CREATE TABLE desks (
  id         TEXT PRIMARY KEY,
  revision   BIGINT NOT NULL,
  version    BIGINT NOT NULL,
  name       TEXT NOT NULL,   -- a JSON string, as PostgreSQL's text cannot hold every character
  auto_tell  BIGINT NOT NULL,
  zone       TEXT NOT NULL,
  settings   TEXT NOT NULL,
  token_hash TEXT NOT NULL,
  link_key   TEXT NOT NULL,
  address    TEXT NOT NULL
);

CREATE TABLE desk_days (
  desk_id      TEXT NOT NULL REFERENCES desks (id) ON DELETE CASCADE,
  date         TEXT NOT NULL,
  ends_at      BIGINT NOT NULL,
  wake_at      BIGINT,
  leased_until BIGINT NOT NULL,
  has_labels   BIGINT NOT NULL,
  settings     TEXT NOT NULL,
  state        TEXT NOT NULL,
  PRIMARY KEY (desk_id, date)
);
CREATE INDEX desk_days_to_wake ON desk_days (wake_at) WHERE wake_at IS NOT NULL;
CREATE INDEX desk_days_by_age ON desk_days (has_labels, ends_at);

CREATE TABLE desk_events (
  desk_id  TEXT NOT NULL,
  date     TEXT NOT NULL,
  id       TEXT NOT NULL,
  sequence BIGINT NOT NULL,
  ticket   BIGINT NOT NULL,
  undone   BIGINT NOT NULL,
  digest   TEXT,
  content  TEXT NOT NULL,
  PRIMARY KEY (desk_id, date, id),
  FOREIGN KEY (desk_id, date) REFERENCES desk_days (desk_id, date) ON DELETE CASCADE
);
CREATE INDEX desk_events_by_ticket ON desk_events (desk_id, date, ticket, sequence);

-- The outbox. A message leaves it when it is delivered. One that was given up stays, with no send_at.
CREATE TABLE desk_messages (
  id           TEXT PRIMARY KEY,
  desk_id      TEXT NOT NULL,
  date         TEXT NOT NULL,
  ticket       BIGINT NOT NULL,
  sequence     BIGINT NOT NULL,
  created_at   BIGINT NOT NULL,
  send_at      BIGINT,
  leased_until BIGINT NOT NULL,
  attempts     BIGINT NOT NULL,
  content      TEXT NOT NULL,
  FOREIGN KEY (desk_id, date) REFERENCES desk_days (desk_id, date) ON DELETE CASCADE
);
CREATE INDEX desk_messages_to_send ON desk_messages (send_at) WHERE send_at IS NOT NULL;
CREATE INDEX desk_messages_by_ticket ON desk_messages (desk_id, date, ticket, sequence);
CREATE INDEX desk_messages_in_flight ON desk_messages (desk_id, leased_until);
