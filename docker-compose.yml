services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: taskflow
      POSTGRES_DB: taskflow
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?copy .env.example to .env}
    volumes:
      - postgres:/var/lib/postgresql
    networks: [database]
    healthcheck:
      # Over TCP, because the server that sets up a new volume answers on its socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=taskflow]
      interval: 5s
      retries: 20

  # The Dockerfile holds its health check.
  backend:
    build: .
    restart: unless-stopped
    init: true
    stop_grace_period: 30s
    env_file: .env
    environment:
      HTTP_HOST: 0.0.0.0
      HTTP_PORT: 4000
      DATA_DIR: /data
      DATABASE_URL: ${DATABASE_URL:-postgres://taskflow@postgres:5432/taskflow}
      # Apart from the URL, where some characters would need escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD}
      PUBLIC_URL: ${PUBLIC_URL:-http://localhost:3000}
      # Its port is not published, and web replaces the forwarding headers.
      TRUST_PROXY: 'on'
    volumes:
      - data:/data
    networks: [default, database]
    depends_on:
      postgres:
        condition: service_healthy

  web:
    image: nginx:1.28-alpine
    restart: unless-stopped
    ports:
      - ${HTTP_HOST:-127.0.0.1}:${HTTP_PORT:-3000}:3000
    volumes:
      - ./deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro,z
    depends_on:
      backend:
        condition: service_healthy

networks:
  database:
    internal: true

volumes:
  postgres:
  data:
