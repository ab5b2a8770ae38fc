name: shop

x-defaults: &defaults
  restart: unless-stopped
  logging:
    driver: local

services:
  web:
    <<: *defaults
    build: ./web
    ports:
      - "${WEB_PORT:-8080}:80"
      - target: 443
        published: 8443
    environment:
      PORT: 80
      DEBUG: false
    depends_on:
      db:
        condition: service_healthy

  job-runner:
    <<: *defaults
    image: shop/jobs:1
    command: [run, --queue, "mail,export"]
    depends_on: [db]

  db:
    image: postgres:17
    shm_size: 256mb
    environment:
      - POSTGRES_USER=shop
      - POSTGRES_PASSWORD
    volumes:
      - data:/var/lib/postgresql/data
      - type: bind
        source: ./schema.sql
        target: /docker-entrypoint-initdb.d/schema.sql
        read_only: true
    healthcheck:
      test: pg_isready -U $$POSTGRES_USER
      interval: 5s

volumes:
  data:
