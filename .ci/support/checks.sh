# shellcheck shell=bash disable=SC2034 # The checks use the variables.
# Sourced by each check. Moves to the root of the checkout, and holds what several checks expect.
cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
source scripts/processes.sh

# .ci/run fills this with docker/publish.sh, once for all checks.
image=$PWD/artifacts/image
lookup='v1/next-appointment?mean=20&scv=0.5&idleWeight=0.5&clientCount=15&clientIndex=4&inSystem=2&elapsed=6'
desk='{"name":"A desk","settings":{"timeZone":"UTC","idleWeight":0.5,"serviceTime":{"mean":15,"scv":0.3}}}'

# Root may write anywhere, so it runs the servers that must not as the image's user.
image_user=$(sed -n 's/^USER //p' Dockerfile)
unprivileged=()
((EUID != 0)) || unprivileged=(setpriv --reuid "$image_user" --regid "$image_user" --clear-groups)

require_image() {
  [[ -f $image/policy-table.db ]] || fail "run docker/publish.sh artifacts/image first"
}

# start_replica NAME [OPTION...]
start_replica() {
  require_image
  start_service "$1" dotnet "$image/AdaptiveScheduling.Api.dll" --AdaptiveScheduling:TablePath "$image/policy-table.db" \
    --AdaptiveScheduling:StorePath "$scratch/$1.db" "${@:2}"
}

# expect_json "what should hold" JQ_CONDITION CURL_ARGUMENT...
expect_json() {
  local answer
  answer=$(fetch "${@:3}") || fail "expected $1, but the request failed: ${answer:0:500}"
  [[ $(jq "$2" <<<"$answer") == true ]] || fail "expected $1, but got ${answer:0:500}"
}

# expect_table_answer BASE_URL
expect_table_answer() {
  expect_json "an answer from the table" '.source == "table" and .interarrivalTime > 0' "$1/$lookup"
}

# follow_new_desk BASE_URL [CURL_ARGUMENT...]: makes a desk, and returns once its display's stream has begun.
follow_new_desk() {
  local token
  token=$(fetch --json "$desk" "${@:2}" "$1/v1/desks" | jq -r .displayToken)
  fetch --no-buffer --header "Authorization: Bearer $token" "$1/v1/display/stream" >"$scratch/stream.log" 2>&1 &
  wait_until "the stream begins" grep -qs '^data: {"name":"A desk"' "$scratch/stream.log"
}

# expect_page URL: follows redirects, then loads each script from where a browser would look for it.
expect_page() {
  local address script scripts type
  address=$(fetch --location --output "$scratch/page.html" --write-out '%{url_effective}' "$1") || fail "there is no page at $1"
  scripts=$(grep -oP '<script[^>]* src="\K[^"]+' "$scratch/page.html") || fail "the page at $1 has no script"
  for script in $scripts; do
    [[ $script != /* && $script != *://* ]] || fail "the page at $1 links to $script, which is not relative"
    type=$(fetch --output /dev/null --write-out '%{content_type}' "${address%/*}/$script") || fail "$1 lacks its $script"
    [[ $type == *javascript* ]] || fail "$script of the page at $1 came as $type"
  done
}
