# docker compose -f docker/compose.yaml up --build
name: adaptive-scheduling

x-confined: &confined
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  # Longer than the service waits for running requests.
  stop_grace_period: 160s

services:
  service:
    <<: *confined
    build: ..
    environment:
      AdaptiveScheduling__ApiKeys: ${API_KEYS:-}
      AdaptiveScheduling__AllowedOrigins: ${ALLOWED_ORIGINS:-}
      AdaptiveScheduling__PathBase: ${PATH_BASE:-}
    deploy:
      replicas: ${REPLICAS:-2}
      resources:
        limits:
          memory: 1G

  proxy:
    <<: *confined
    # From 1.27.3 on, nginx follows the replicas' addresses as they change.
    image: nginx:1.28-alpine
    user: nginx
    entrypoint: [nginx, -p, /tmp, -e, stderr, -c, /etc/nginx/nginx.conf]
    tmpfs: [/tmp]
    volumes:
      - ./nginx.conf:/etc/nginx/nginx.conf:ro
    ports:
      - "${LISTEN:-127.0.0.1:5080}:8080"
    depends_on:
      service:
        condition: service_healthy
