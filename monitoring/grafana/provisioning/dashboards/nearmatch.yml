apiVersion: 1
providers:
  - name: nearmatch
    type: file
    options:
      path: /etc/grafana/dashboards
