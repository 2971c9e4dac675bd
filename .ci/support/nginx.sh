# shellcheck shell=bash
# Sourced by the checks that put docker/nginx.conf in front of replicas.
source "$(dirname "${BASH_SOURCE[0]}")/checks.sh"

PATH=$PATH:/usr/sbin

# start_nginx REPLICA_PORT...: sets $pid and $url. Only the lines marked as addresses change.
start_nginx() {
  local folder=$scratch/nginx
  port=$(free_port)
  mkdir -p "$folder"/temp-{body,proxy}
  sed -E -e "s/listen .*# address/listen 127.0.0.1:$port;/" \
    -e "s/server \S+ resolve(.*); # address/$(printf 'server 127.0.0.1:%s\\1; ' "$@")/" \
    -e '/; # address/d' docker/nginx.conf >"$folder/nginx.conf"
  touch "$scratch/nginx.log"
  ((EUID != 0)) || chown -R "$image_user" "$folder" "$scratch/nginx.log"
  # A body that nginx tried to put on disk would now fail its request.
  chmod a-w "$folder"/temp-{body,proxy}
  launch nginx "${unprivileged[@]}" nginx -p "$folder" -e stderr -c "$folder/nginx.conf"
}

# has_logged COUNT PATTERN: whether nginx's access log has that many such requests.
has_logged() {
  (($(grep -cE "^\{.*$2" "$scratch/nginx.log") >= $1))
}
