#!/usr/bin/env bash
# Installs what CI needs besides the .NET SDK and Node. It needs root only if something is missing.
set -euo pipefail
cd "$(dirname "$0")/.."

# Debian keeps PostgreSQL's server off the PATH. The tests start clusters of their own.
PATH=$PATH:/usr/sbin$(printf ':%s' /usr/lib/postgresql/*/bin)
declare -A package_of=([chromium-headless-shell]=chromium-headless-shell [curl]=curl [firefox-esr]=firefox-esr
  [initdb]=postgresql [jq]=jq [nginx]=nginx [ps]=procps [shellcheck]=shellcheck [sqlite3]=sqlite3 [wrk]=wrk
  [WebKitWebDriver]=webkit2gtk-driver [Xvfb]=xvfb [bearerbox]=kannel [aiosmtpd]=python3-aiosmtpd)
missing=()
for command in "${!package_of[@]}"; do
  command -v "$command" >/dev/null || missing+=("${package_of[$command]}")
done

if ((${#missing[@]} > 0)); then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}"
fi

npm ci --prefix src/web --include=dev --ignore-scripts --no-audit --no-fund
npm ci --prefix .ci/support/receiver --ignore-scripts --no-audit --no-fund
