x-statikwerk: &statikwerk
  build: .
  restart: unless-stopped
  init: true
  environment:
    DATABASE_URL: postgres://statikwerk:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres/statikwerk
    REDIS_URL: redis://redis:6379/0
    STATIKWERK_HOSTS: ${STATIKWERK_HOSTS:-}
    STATIKWERK_HTTPS: ${STATIKWERK_HTTPS:-false}
    EMAIL_URL: ${EMAIL_URL:-}
    STATIKWERK_MAIL_FROM: ${STATIKWERK_MAIL_FROM:-statikwerk@localhost}
    WEB_CONCURRENCY: 2
  volumes:
    - data:/data

services:
  web:
    <<: *statikwerk
    ports:
      - 127.0.0.1:8000:8000
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://localhost:8000/health/')"]
      interval: 10s
      start_period: 30s

  worker:
    <<: *statikwerk
    command: celery --app config worker --concurrency 2
    depends_on:
      web: { condition: service_healthy }
    healthcheck:
      test: [CMD-SHELL, "celery --app config inspect ping --destination celery@$$(hostname)"]
      interval: 60s
      timeout: 20s
      start_period: 30s

  postgres:
    image: postgres:16
    restart: unless-stopped
    environment:
      POSTGRES_USER: statikwerk
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, localhost, --username, statikwerk]
      interval: 5s
      retries: 10

  redis:
    image: redis:7
    restart: unless-stopped
    command: redis-server --appendonly yes
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  data:
  postgres:
  redis:
