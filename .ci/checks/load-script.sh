#!/usr/bin/env bash
# The load script runs to its end. Its figures are not judged, as CI's machine may be busy.
source "$(dirname "$0")/../support/checks.sh"

require_image
AdaptiveScheduling__TablePath=$image/policy-table.db SERVICE=$image scripts/load.sh 1 1 | tee "$scratch/figures.txt"
grep -qE '^median +[0-9]+ +[0-9]+ +[0-9.]+$' "$scratch/figures.txt" || fail "it printed no throughput"
grep -qE '^full +lookup +[0-9]+ ' "$scratch/figures.txt" || fail "it printed no latency with a full queue"
