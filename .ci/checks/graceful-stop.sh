#!/usr/bin/env bash
# SIGTERM closes the port, ends the streams, lets a running request finish, and ends with exit code 0.
source "$(dirname "$0")/../support/checks.sh"

has_closed() { ! is_listening "$port"; }

start_replica service
follow_new_desk "$url"
stream=$!
body='{"idleWeight":0.5,"serviceTime":{"mean":20,"scv":0.5},"clientCount":15,"policy":"dynamic"}'

# The go-ahead shows that the handler runs. The body is held back until the stop has begun, so nothing depends on timing.
exec 3<>"/dev/tcp/127.0.0.1/$port"
printf '%s\r\n' 'POST /v1/simulation HTTP/1.1' 'Host: localhost' 'Content-Type: application/json' \
  "Content-Length: ${#body}" 'Expect: 100-continue' '' >&3
read -r -t 60 go_ahead <&3
[[ $go_ahead == 'HTTP/1.1 100 '* ]] || fail "expected a go-ahead, but got $go_ahead"

kill -TERM "$pid"
wait_until "the port closes" has_closed
wait "$stream" || fail "the stream was cut off, not ended"
printf %s "$body" >&3 || fail "the connection was closed under the running request"

answer=$(timeout 60 cat <&3) || fail "the connection broke"
[[ $answer == *'HTTP/1.1 200 '*'"makespan"'*'}' ]] || fail "the running request got: $answer"
wait "$pid" || fail "the service stopped with exit code $?"
