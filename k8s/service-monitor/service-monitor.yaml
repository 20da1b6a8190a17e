apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: nearmatch
  labels:
    app.kubernetes.io/name: nearmatch
    # kube-prometheus-stack takes only what carries the name of its Helm release.
    release: kube-prometheus-stack
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: nearmatch
  endpoints:
    - port: management
      path: /actuator/prometheus
      interval: 15s
