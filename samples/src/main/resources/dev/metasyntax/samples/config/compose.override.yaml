# For a developer's machine.
services:
  web:
    build:
      context: ./web
      target: dev
    environment:
      - DEBUG=true
      - LOG_LEVEL=trace
    volumes:
      - ./web/src:/app/src:ro
  db:
    ports:
      - 127.0.0.1:5432:5432
