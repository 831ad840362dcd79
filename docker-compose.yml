# Put POSTGRES_PASSWORD in a file named .env beside this one. See docs/deploying.md.
name: extent

x-extent: &extent
  build: .
  init: true
  restart: unless-stopped
  volumes:
    - data:/data
  environment:
    # The password goes apart from the address, so it needs no percent-encoding.
    DATABASE_URL: postgresql://extent@db/extent
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    EMAIL_URL: ${EMAIL_URL:-}
    EXTENT_ALLOWED_HOSTS: ${EXTENT_ALLOWED_HOSTS:-}
    EXTENT_EMAIL_FROM: ${EXTENT_EMAIL_FROM:-}
    EXTENT_LOG_LEVEL: ${EXTENT_LOG_LEVEL:-info}
    EXTENT_SECRET_KEY: ${EXTENT_SECRET_KEY:-}
    EXTENT_TIME_ZONE: ${EXTENT_TIME_ZONE:-}
    EXTENT_TRUSTED_PROXY: ${EXTENT_TRUSTED_PROXY:-}
    EXTENT_URL: ${EXTENT_URL:-}

services:
  web:
    <<: *extent
    command: [extent, serve, --host, 0.0.0.0, --no-worker]
    ports:
      - "${EXTENT_PUBLISH:-127.0.0.1:8000}:8000"
    # Its health check is the image's own, on /healthz.
    depends_on:
      db:
        condition: service_healthy

  worker:
    <<: *extent
    command: [extent, worker]
    healthcheck:
      test: [CMD, extent, worker, --check]
      interval: 60s
      timeout: 30s
      start_period: 60s
    depends_on:
      web:
        condition: service_healthy

  db:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_DB: extent
      POSTGRES_USER: extent
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP: while the image first sets up, a temporary server answers on the socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, extent]
      interval: 5s
      timeout: 5s
      start_period: 60s

volumes:
  data:
  database:
