#!/usr/bin/env bash
# The service and the worker, installed as tools, work for a new user and share a table in that user's folder.
source "$(dirname "$0")/../support/feed.sh"

# expect_output EXIT_CODE PATTERN COMMAND...
expect_output() {
  local output status=0
  output=$(timeout 120 "${@:3}" 2>&1) || status=$?
  [[ $status == "$1" && $output =~ $2 && $output != *Exception* ]] || fail "${*:3} ended with $status and said: $output"
}

for package in AdaptiveScheduling.Api AdaptiveScheduling.Precompute; do
  dotnet tool install "$package" --version "$version" --tool-path tools --configfile nuget.config
  expect_from_feed "$package" tools
done
mkdir -p home work/deeper
# A tool that is installed inside a checkout must leave the table of that checkout alone.
touch AdaptiveScheduling.sln
DOTNET_ROOT=$(dirname "$(realpath "$(command -v dotnet)")")
export DOTNET_ROOT HOME=$scratch/home XDG_DATA_HOME=$scratch/home/data PATH=$scratch/tools:$PATH
cd work || exit

for tool in adaptive-scheduling adaptive-scheduling-precompute; do
  expect_output 0 "Usage:[[:space:]]+$tool " "$tool" --help
  expect_output 0 "^$version" "$tool" --version
  expect_output 2 '--port.*--help' "$tool" --port 1
done

start_service service adaptive-scheduling
expect_json "an answer from the start" '.interarrivalTime > 0' "$url/$lookup"
expect_page "$url/"
expect_output 1 'already in use.*--urls' adaptive-scheduling --urls "$url"
! grep -qs '^inotify' "/proc/$pid/fdinfo/"* || fail "the service watches its working folder, which may be huge"

wait_until "the table is built" table_is_ready
expect_table_answer "$url"
table=$XDG_DATA_HOME/adaptive-scheduling/policy-table.db
[[ -s $table ]] || fail "the table is not in the user's folder"
expect_output 0 "$table" adaptive-scheduling-precompute info
[[ $(ls -A) == deeper ]] || fail "the tools wrote to the working folder"

echo '{ broken' >appsettings.json
expect_output 2 'appsettings.json' adaptive-scheduling --urls "$url"
expect_output 2 'cannot be read' adaptive-scheduling --urls "$url" --contentRoot missing
