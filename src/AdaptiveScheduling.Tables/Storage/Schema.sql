CREATE TABLE grid (
  min_scv REAL NOT NULL,
  max_scv REAL NOT NULL,
  min_idle_weight REAL NOT NULL,
  max_idle_weight REAL NOT NULL,
  max_in_system INTEGER NOT NULL,
  age_quantile REAL NOT NULL,
  age_count INTEGER NOT NULL,
  checksum BLOB -- SHA-256 of this row and of every block's checksum; NULL until the build is complete
);

CREATE TABLE block (
  scv REAL NOT NULL,
  idle_weight REAL NOT NULL,
  max_age REAL NOT NULL,
  last_remaining INTEGER NOT NULL, -- beyond this r, the interarrival time stays as it is
  growth REAL NOT NULL,            -- and each further client adds this to the cost
  checksum BLOB NOT NULL,          -- SHA-256 of the other columns
  cells BLOB NOT NULL,             -- see the view cell
  PRIMARY KEY (scv, idle_weight)
);

-- cells holds 8 bytes for each age, within each queue length, within each r from 0:
-- the interarrival time and the cost, in millionths of a mean, as unsigned big-endian integers.
CREATE VIEW cell AS
WITH RECURSIVE
  counter(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM counter WHERE n < 999),
  digit(place) AS (VALUES (0), (1), (2), (3), (4), (5), (6), (7)),
  raw AS (
    SELECT scv, idle_weight, r.n AS remaining, k.n + 1 AS in_system, m.n AS age_index,
      max_age * m.n * m.n / ((age_count - 1) * (age_count - 1)) AS age,
      hex(substr(cells, 8 * ((r.n * max_in_system + k.n) * age_count + m.n) + 1, 8)) AS digits
    FROM grid CROSS JOIN block CROSS JOIN counter r CROSS JOIN counter k CROSS JOIN counter m
    WHERE r.n <= last_remaining AND k.n < max_in_system AND m.n < age_count)
SELECT scv, idle_weight, remaining, in_system, age_index, age,
  CASE WHEN remaining > 0 THEN
    (SELECT sum((instr('0123456789ABCDEF', substr(digits, 8 - place, 1)) - 1) << (4 * place)) FROM digit) / 1e6
  END AS interarrival_time,
  (SELECT sum((instr('0123456789ABCDEF', substr(digits, 16 - place, 1)) - 1) << (4 * place)) FROM digit) / 1e6
    AS expected_cost
FROM raw;
