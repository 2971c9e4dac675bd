#!/usr/bin/env bash
# Measures lookups against /health/live, and both while the work queue is full, on a service of its own on loopback.
usage="Usage: scripts/load.sh [SECONDS [ROUNDS]], each from 1 to 60; 5 and 5 by default.
SERVICE may name a folder with a built service. Needs Linux, wrk, curl and jq."
cd "$(dirname "$0")/.." || exit
source scripts/processes.sh

# printf and awk must write a decimal point.
export LC_ALL=C
seconds=${1:-5} rounds=${2:-5}
[[ $# -le 2 && "$seconds $rounds " =~ ^(([1-9]|[1-5][0-9]|60)\ ){2}$ ]] || fail "$usage"
for tool in wrk curl jq; do
  command -v "$tool" >/dev/null || fail "$tool is not installed"
done

connections=32 queue_length=64 workers=$(nproc)

# measure ROUTE CONNECTIONS: prints requests a second, then the median, 99th percentile and longest time in µs.
# Both routes go through the same script, so wrk's own work is the same for both.
measure() {
  wrk --threads 1 --connections "$2" --duration "${seconds}s" --timeout 30s --script scripts/load/paths.lua "$url" \
    -- "$scratch/$1.paths" | sed -n 's/^measured //p' | grep . || fail "requests for $1 failed"
}

throughput() { measure "$1" "$connections" | cut -d ' ' -f 1; }

median() {
  cut -d ' ' -f "$1" "$scratch/rounds" | jq --slurp 'sort | (.[(length - 1) / 2 | floor] + .[length / 2 | floor]) / 2'
}

print_latencies() {
  local route figures
  for route in health lookup; do
    figures=$(measure "$route" 1)
    awk -v queue="$1" -v route="$route" '{ printf "%-7s %-7s %10d %10d %10d\n", queue, route, $2, $3, $4 }' <<<"$figures"
  done
}

queue_is_full() { [[ -e $scratch/refused ]]; }

if [[ -z ${SERVICE:-} ]]; then
  dotnet build src/AdaptiveScheduling.Api -c Release >"$scratch/build.log"
  SERVICE=artifacts/bin/AdaptiveScheduling.Api/release
fi
start_service service dotnet "$SERVICE/AdaptiveScheduling.Api.dll" \
  --AdaptiveScheduling:QueueLength "$queue_length" --AdaptiveScheduling:MaxConcurrentWork "$workers"
wait_until "the table is ready" table_is_ready

echo /health/live >"$scratch/health.paths"
awk -v count=5000 -f scripts/load/lookups.awk >"$scratch/lookup.paths"
sed "s|.*|url = \"$url&\"|" "$scratch/lookup.paths" | fetch --config - |
  jq --slurp --exit-status 'length > 0 and all(.source == "table")' >/dev/null || fail "not every lookup comes from the table"

echo "$(sed -n '0,/^model name/s/^model name\s*: //p' /proc/cpuinfo), $workers cores shared by the service and wrk"
echo "$(wc -l <"$scratch/lookup.paths") different lookups, $connections connections, $seconds s a run"
# The first runs give the JIT compiler its time.
for route in health lookup health lookup; do
  throughput "$route" >/dev/null
done

printf '\n%-7s %10s %10s %7s\n' round health/s lookups/s ratio
for ((round = 1; round <= rounds; round++)); do
  # The order alternates, so that a drift in the machine's speed favours neither.
  ((round % 2 == 0)) || health=$(throughput health)
  lookups=$(throughput lookup)
  ((round % 2 == 1)) || health=$(throughput health)
  ratio=$(jq -n "$lookups / $health")
  echo "$health $lookups $ratio" >>"$scratch/rounds"
  printf '%-7s %10.0f %10.0f %7.2f\n' "$round" "$health" "$lookups" "$ratio"
done
printf '%-7s %10.0f %10.0f %7.2f\n' median "$(median 1)" "$(median 2)" "$(median 3)"

printf '\n%-7s %-7s %10s %10s %10s\n' queue route p50/us p99/us max/us
print_latencies empty
wrk --threads 1 --connections $((workers + queue_length + 8)) --duration $((2 * seconds + 60))s --timeout 60s \
  --script scripts/load/simulations.lua "$url" -- "$scratch/refused" >"$scratch/simulations.log" &
simulations=$!
wait_until "the queue is full" queue_is_full
print_latencies full
rm "$scratch/refused"
wait_until "the queue proves to be still full" queue_is_full
kill -INT "$simulations"
wait "$simulations"
echo
grep '^Simulations' "$scratch/simulations.log"
