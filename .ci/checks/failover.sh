#!/usr/bin/env bash
# Two replicas behind nginx, one killed under load: no request may fail.
source "$(dirname "$0")/../support/nginx.sh"

start_replica survivor
survivor_port=$port
start_replica victim
victim_port=$port victim=$pid
start_nginx "$survivor_port" "$victim_port"

# nginx evens out open requests, so with most connections sending POSTs the victim is sure to hold some.
load() { exec wrk --threads 1 --duration 120s --timeout 60s --script .ci/support/failover.lua "$@"; }
load --connections 4 "$url/$lookup" >"$scratch/get.log" &
gets=$!
load --connections 24 "$url/v1/next-appointment" -- POST >"$scratch/post.log" &
posts=$!
for method in GET POST; do
  wait_until "the victim answers ${method}s" has_logged 100 "\"$method\".*\"status\":200.*:$victim_port\""
done

# While it is frozen, requests pile up on the victim for the kill to catch.
kill -STOP "$victim"
sleep 1
kill -KILL "$victim"
wait "$victim" 2>/dev/null || true

answered=$(grep -c '"status":200' "$scratch/nginx.log")
wait_until "the survivor carries the load" has_logged $((answered + 2000)) '"status":'
kill -INT "$gets" "$posts"
wait "$gets" "$posts"

for method in GET POST; do
  grep -E '^[1-9][0-9]* answered, 0 failed$' "$scratch/${method,,}.log" || fail "some ${method}s failed"
  has_logged 1 "\"$method\".*\"status\":200.*:$victim_port, 127.0.0.1:$survivor_port\"" || fail "no $method was sent again"
done
has_logged 1 '"POST".*"replicaStatuses":"502, 200","connectSeconds":"[0-9]' || fail "the kill caught no POST under way"
! grep -F 'clientIndex=' "$scratch/nginx.log" || fail "a query string was logged"
