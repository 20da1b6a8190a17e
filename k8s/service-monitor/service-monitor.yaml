apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: nearmatch
  labels:
    app.kubernetes.io/name: nearmatch
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: nearmatch
  endpoints:
    - port: management
      path: /actuator/prometheus
      interval: 15s
