# shellcheck shell=bash
# Sourced by scripts that start servers. Gives them a scratch folder, and ends what they started when they exit.
set -euo pipefail

scratch=$(mktemp -d)
# Some servers run as another user.
chmod 755 "$scratch"

fail() {
  echo "${0##*/}: $*" >&2
  exit 1
}

clean_up() {
  local status=$? running
  mapfile -t running < <(jobs -pr)
  # A frozen process takes no notice of SIGTERM until it is thawed.
  ((${#running[@]} == 0)) || { kill -TERM "${running[@]}"; kill -CONT "${running[@]}"; } 2>/dev/null || true
  wait
  ((status == 0)) || find "$scratch" -maxdepth 1 -name '*.log' -exec tail -v -n 15 {} + >&2
  chmod -R u+rwX "$scratch"
  rm -rf "$scratch"
}
trap clean_up EXIT

# wait_until "what is awaited" COMMAND...
wait_until() {
  local deadline=$((SECONDS + 180))
  until "${@:2}"; do
    ((SECONDS < deadline)) || fail "gave up waiting until $1"
    sleep 0.1
  done
}

is_listening() {
  grep -qsE "^ *[0-9]+: [0-9A-F]+:$(printf %04X "$1") [0-9A-F:]+ 0A " /proc/net/tcp /proc/net/tcp6
}

# These lie below the ports that the kernel hands to outgoing connections, so none is taken by chance.
free_port() {
  local candidate
  for candidate in $(shuf -i 5300-5399); do
    is_listening "$candidate" || { echo "$candidate" && return; }
  done
  fail "no port from 5300 to 5399 is free"
}

# launch NAME COMMAND...: starts a server that is to listen on $port, and sets $pid and $url. Its output goes to NAME.log.
launch() {
  "${@:2}" >>"$scratch/$1.log" 2>&1 &
  pid=$!
  url=http://127.0.0.1:$port
  wait_until "$1 listens" has_started "$1"
}

has_started() {
  kill -0 "$pid" 2>/dev/null || fail "$1 ended at its start"
  is_listening "$port"
}

# start_service NAME COMMAND...: the same for the service, on a free port of loopback.
start_service() {
  port=$(free_port)
  launch "$@" --urls "http://127.0.0.1:$port"
}

# The body of a successful answer. Takes curl's arguments.
fetch() {
  curl --silent --show-error --fail-with-body --noproxy '*' --max-time 120 "$@"
}

table_is_ready() {
  local status
  status=$(fetch "$url/v1/table" | jq -r .status)
  [[ $status == ready || $status == building ]] || fail "the service has no table and builds none"
  [[ $status == ready ]]
}
