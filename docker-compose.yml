# The service with Prometheus and Grafana, for one machine. Every port is published on loopback only.
services:
  nearmatch:
    build: .
    image: nearmatch:1.0.0
    ports:
      - "127.0.0.1:8080:8080"
    volumes:
      - ./data:/data:ro
    read_only: true
    tmpfs:
      - /tmp
    mem_limit: 1g
    stop_grace_period: 75s

  prometheus:
    # A long-term release, supported until July 2027.
    image: prom/prometheus:v3.13.5
    ports:
      - "127.0.0.1:9090:9090"
    volumes:
      - ./monitoring/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./monitoring/alerts.yml:/etc/prometheus/alerts.yml:ro

  grafana:
    # A minor release is supported for nine months; this one is from October 2026.
    image: grafana/grafana:13.3.1
    ports:
      - "127.0.0.1:3000:3000"
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/nearmatch.json
    volumes:
      - ./monitoring/grafana/provisioning/datasources:/etc/grafana/provisioning/datasources:ro
      - ./monitoring/grafana/provisioning/dashboards:/etc/grafana/provisioning/dashboards:ro
      - ./monitoring/grafana/dashboards:/etc/grafana/dashboards:ro
