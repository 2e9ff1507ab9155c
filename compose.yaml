# Postgres, an API and two workers. docs/scale-out.md explains it.
#   LINTEL_API_KEY=... POSTGRES_PASSWORD=... docker compose up --build
name: lintel

x-lintel: &lintel
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  volumes:
    - blobs:/data
  depends_on:
    postgres:
      condition: service_healthy

x-environment: &environment
  DATABASE_URL: postgres://lintel:${POSTGRES_PASSWORD:?Set it to letters and digits}@postgres:5432/lintel
  LINTEL_STORAGE: /data/blobs
  # Only the blobs are shared.
  LINTEL_HOME: /tmp/lintel

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: lintel
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, lintel]
      interval: 2s
      retries: 30

  api:
    <<: *lintel
    command: [serve, --no-worker]
    environment:
      <<: *environment
      HOST: 0.0.0.0
      LINTEL_API_KEY: ${LINTEL_API_KEY:?Set it to a long random key}
    ports:
      - 127.0.0.1:8080:8080

  worker:
    <<: *lintel
    command: [worker]
    environment: *environment
    healthcheck:
      disable: true
    # Priorities count only within a container; this lets the API come first on a shared machine.
    cpu_shares: 64
    deploy:
      replicas: 2

volumes:
  postgres:
  blobs:
