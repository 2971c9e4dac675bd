#!/usr/bin/env bash
# The image's files, started as the Dockerfile says: not root, with nowhere to write but its volume, and logging JSON.
source "$(dirname "$0")/../support/checks.sh"

require_image
grep -q '^RUN bash docker/publish.sh /app' Dockerfile || fail "the Dockerfile no longer runs the publish step that is checked"
((image_user > 0)) || fail "the Dockerfile's USER must be a number other than root's"

app=$scratch/app
cp -rp "$image" "$app"
chmod -R a-w "$app"
! "${unprivileged[@]}" touch "$app/probe" 2>/dev/null || fail "the folder is writable"

volume=$scratch/volume
install -d -m 500 "$volume"
((EUID != 0)) || chown "$image_user" "$volume"
dockerfile=$(sed "s|/app|$app|g; s|$(sed -n 's/^VOLUME //p' Dockerfile)|$volume|g" Dockerfile)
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

answer=$(fetch --json "$desk" "$url/v1/desks" 2>/dev/null) || true
[[ $answer == *'"status":503'*StorePath* ]] || fail "with no volume to write to, making a desk gave $answer"
chmod u+w "$volume"
expect_json "a new desk" '.deskToken != null' --json "$desk" "$url/v1/desks"
[[ -s $volume/desks.db ]] || fail "the store is not on the volume"

kill -TERM "$pid"
wait "$pid" || fail "the service stopped with exit code $?"
! "${inside[@]}" ASPNETCORE_HTTP_PORTS="$port" "${health_check[@]}" 2>/dev/null || fail "the health check passes with no service"
jq --slurp -e 'length > 0 and all(.Timestamp and .Message and .LogLevel != "Error")' "$scratch/service.log" >/dev/null ||
  fail "the log should be JSON lines, each with a time and none an error"
