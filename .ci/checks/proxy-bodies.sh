#!/usr/bin/env bash
# The largest bodies pass through nginx without touching its disk, and its own refusals are problem documents
# that a page of another origin can read.
source "$(dirname "$0")/../support/nginx.sh"

# expect_problem STATUS CURL_ARGUMENT...
expect_problem() {
  local answer
  answer=$(fetch --header "Origin: $origin" --dump-header "$scratch/headers" --output "$scratch/problem.json" \
    --write-out '%{http_code} %{content_type}' "${@:2}" 2>/dev/null) || true
  [[ $answer == "$1 application/problem+json"* ]] || fail "expected a $1 problem, but got $answer"
  [[ $(jq .status "$scratch/problem.json") == "$1" ]] || fail "the $1 problem has a wrong body"
  [[ $(grep -ci '^Access-Control-Allow-Origin:' "$scratch/headers") == 1 ]] || fail "a browser could not read the $1 problem"
}

origin=https://desk.example
start_replica replica --AdaptiveScheduling:AllowedOrigins "$origin"
replica=$pid
start_nginx "$port"

[[ $(fetch --http1.0 --header Host: "$url/health/ready") == Healthy ]] || fail "an HTTP/1.0 check without Host failed"

# Rows of 1 KB, up to the last that fits in 100 MB.
rows=102399
awk -v rows=$rows 'BEGIN { print "Minutes,Note"; for (i = 0; i < rows; i++) printf "%d,%1020s\n", 10 + i % 20, "x" }' \
  >"$scratch/log.csv"
fit="$url/v1/history/fit?durationColumn=Minutes&unit=minutes"
expect_json "every row of a 100 MB body" ".rowsUsed == $rows" --request POST --upload-file "$scratch/log.csv" "$fit"
expect_json "every row of a chunked body" ".rowsUsed == $rows" --request POST --upload-file - "$fit" <"$scratch/log.csv"
expect_json "every row of a form" ".rowsUsed == $rows" --form "file=@$scratch/log.csv" "$fit"
# The service refuses the first of these, and nginx the second.
for size in 101M 102M; do
  truncate --size $size "$scratch/log.csv"
  expect_problem 413 --request POST --upload-file "$scratch/log.csv" "$fit"
done

printf '%-*s' $((8 << 20)) '{"idleWeight":0.5,"serviceTime":{"mean":20,"scv":0.5},"clientCount":5}' >"$scratch/day.json"
schedule=("$url/v1/static-schedule" --json "@$scratch/day.json")
expect_json "an answer to 8 MB of JSON" '.expectedCost > 0' "${schedule[@]}"
expect_json "an answer to 8 MB of chunked JSON" '.expectedCost > 0' "${schedule[@]}" --header 'Transfer-Encoding: chunked'
echo >>"$scratch/day.json"
expect_problem 413 "${schedule[@]}"

expect_json "a large answer to a slow reader" '.expectedCosts | length == 1000' \
  --limit-rate 10M "$url/v1/policy?scv=1&idleWeight=0.5&clientCount=1000"

kill -TERM "$replica"
wait "$replica"
expect_problem 503 "$url/$lookup"
grep -qi '^Access-Control-Expose-Headers: Retry-After' "$scratch/headers" || fail "a browser could not read Retry-After"
fetch --request OPTIONS --header "Origin: $origin" --header 'Access-Control-Request-Method: POST' \
  --dump-header "$scratch/headers" "$url/v1/day-plan" || fail "a browser's preflight would hide the 503"
grep -qi '^Access-Control-Allow-Headers:' "$scratch/headers" || fail "a browser could not send JSON to get the 503"
! grep -E 'durationColumn=|clientIndex=' "$scratch/nginx.log" || fail "a query string was logged"
