log-level: warn
server:
  host: shop.example
  port: 443
  timeout: 1m30s
database:
  url: postgresql://db.example/shop
  max-connections: 40
trace-rate: 0.05
launch: 2026-03-02
payment:
  type: card
  gateway: https://pay.example/v2
