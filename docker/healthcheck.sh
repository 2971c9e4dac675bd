#!/usr/bin/env bash
# Succeeds if the service in this container is ready. The base image has no curl, so bash speaks HTTP itself.
set -eu

exec 3<>"/dev/tcp/127.0.0.1/$ASPNETCORE_HTTP_PORTS"
printf 'GET /health/ready HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n' >&3
read -r _ status _ <&3
[[ $status == 200 ]]
