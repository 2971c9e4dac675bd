#!/usr/bin/env bash
# Under a path prefix behind nginx, the API, its key, a desk's stream, the page and Swagger UI all work.
source "$(dirname "$0")/../support/nginx.sh"

start_replica replica --AdaptiveScheduling:PathBase /clinic/scheduling --AdaptiveScheduling:ApiKeys open-sesame
start_nginx "$port"
base=$url/clinic/scheduling
key=(--header 'X-Api-Key: open-sesame')

status=$(fetch --output /dev/null --write-out '%{http_code}' "$base/$lookup" 2>/dev/null) || true
[[ $status == 401 ]] || fail "a request with no key got $status"
expect_json "an answer from the table" '.source == "table"' "${key[@]}" "$base/$lookup"
expect_json "a fit" '.rowsUsed > 0' "${key[@]}" --form file=@data/synthetic-clinic.csv "$base/v1/history/fit"
expect_json "a server address relative to the document" '.servers[0].url == ".."' "$base/openapi/v1.json"
follow_new_desk "$base" "${key[@]}"

for page in "$base" "$base/" "$base/swagger"; do
  expect_page "$page"
  # The service also answers without the prefix, which a proxy shared with other sites would not pass on.
  address=$(fetch --location --output /dev/null --write-out '%{url_effective}' "$page")
  [[ $address == "$base/"* ]] || fail "$page leads to $address, outside the prefix"
done
