global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: nearmatch
    metrics_path: /actuator/prometheus
    static_configs:
      - targets: ["nearmatch:8080"]
