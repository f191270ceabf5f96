# Ambit and its PostgreSQL. Settings go in a file .env beside this one; see docs/operations.md.
name: ambit

services:
  ambit:
    build: .
    init: true
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy
    env_file: .env
    environment:
      DATABASE_URL: postgresql://ambit@database/ambit
      # Outside the URL, it needs no percent-encoding.
      PGPASSWORD: &password ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    ports:
      # For this machine only. Others come through a TLS proxy.
      - 127.0.0.1:3000:3000

  database:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: ambit
      POSTGRES_PASSWORD: *password
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that sets up a new volume listens on its socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=ambit]
      interval: 5s
      retries: 24

volumes:
  database:
