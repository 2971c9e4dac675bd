#!/usr/bin/env bash
# The image's files, started as the Dockerfile says: not root, with nowhere to write, and logging JSON.
source "$(dirname "$0")/../support/checks.sh"

require_image
grep -q '^RUN bash docker/publish.sh /app' Dockerfile || fail "the Dockerfile no longer runs the publish step that is checked"
((image_user > 0)) || fail "the Dockerfile's USER must be a number other than root's"

app=$scratch/app
cp -rp "$image" "$app"
chmod -R a-w "$app"
! "${unprivileged[@]}" touch "$app/probe" 2>/dev/null || fail "the folder is writable"

dockerfile=$(sed "s|/app|$app|g" Dockerfile)
mapfile -t settings < <(sed -n 's/^ENV //p' <<<"$dockerfile")
mapfile -t entry_point < <(sed -n 's/^ENTRYPOINT //p' <<<"$dockerfile" | jq -r '.[]')
mapfile -t health_check < <(sed -n 's/^HEALTHCHECK .* CMD //p' <<<"$dockerfile" | jq -r '.[]')
inside=("${unprivileged[@]}" env --ignore-environment --chdir "$app" PATH="$PATH" HOME="$app" TMPDIR="$app" "${settings[@]}")

start_service service "${inside[@]}" "${entry_point[@]}"
(($(ps -o uid= -p "$pid") != 0)) || fail "the service runs as root"
expect_table_answer "$url"
expect_page "$url/"
expect_json "a fit of the example log" '.rowsUsed > 0' --form file=@data/synthetic-clinic.csv "$url/v1/history/fit"
"${inside[@]}" ASPNETCORE_HTTP_PORTS="$port" "${health_check[@]}" || fail "the health check fails on a running service"

kill -TERM "$pid"
wait "$pid" || fail "the service stopped with exit code $?"
! "${inside[@]}" ASPNETCORE_HTTP_PORTS="$port" "${health_check[@]}" 2>/dev/null || fail "the health check passes with no service"
jq --slurp -e 'length > 0 and all(.Timestamp and .Message and .LogLevel != "Error")' "$scratch/service.log" >/dev/null ||
  fail "the log should be JSON lines, each with a time and none an error"
