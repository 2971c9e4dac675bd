#!/usr/bin/env bash
# Fills a folder with all that the image holds: the service with its page, the table and the health check.
set -euo pipefail

folder=$(realpath -m "${1:?Usage: docker/publish.sh FOLDER [options of the table build]}")
shift
cd "$(dirname "$0")/.."

dotnet publish src/AdaptiveScheduling.Api -c Release -p:RequirePage=true -o "$folder"
dotnet run --project precompute -c Release -- build --table "$folder/policy-table.db" "$@"
cp docker/healthcheck.sh "$folder"
chmod -R a+rX "$folder"
