apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: nearmatch
  labels:
    app.kubernetes.io/name: nearmatch
    # As in service-monitor.yaml.
    release: kube-prometheus-stack
# A copy of monitoring/alerts.yml, which kustomize cannot include. CI holds the two equal.
spec:
  groups:
    - name: nearmatch
      rules:
        - alert: NearmatchDown
          expr: >-
            (group by (namespace) (last_over_time(up{job="nearmatch"}[1h]) or kube_deployment_created{deployment="nearmatch"})
            unless on (namespace) up{job="nearmatch"} == 1)
            or (group(absent_over_time(up{job="nearmatch"}[1h])) unless on () kube_deployment_created{deployment="nearmatch"})
          for: 2m
          labels:
            severity: critical
          annotations:
            summary: No replica answers scrapes.
        - alert: NearmatchOverloaded
          expr: >-
            sum by (namespace) (rate(nearmatch_rejected_total{reason=~"queue-full|queue-slow|memory"}[5m]))
            > 0.01 * sum by (namespace) (rate(nearmatch_queue_wait_seconds_count[5m]))
          for: 5m
          labels:
            severity: warning
          annotations:
            summary: Over 1% as many requests are refused for load as are run. Add replicas, or heap if the reason is memory.
        - alert: NearmatchDeadlinesMissed
          expr: >-
            sum by (namespace, task) (rate(nearmatch_match_seconds_count{outcome="deadline-exceeded"}[5m]))
            > 0.05 * sum by (namespace, task) (rate(nearmatch_match_seconds_count[5m]))
          for: 10m
          labels:
            severity: warning
          annotations:
            summary: Over 5% of the jobs of a task miss their deadlines. Compare queue wait with latency.
        - alert: NearmatchQueueSlow
          expr: >-
            histogram_quantile(0.9, sum by (namespace, le) (rate(nearmatch_queue_wait_seconds_bucket[5m]))) > 0.25
          for: 10m
          labels:
            severity: warning
          annotations:
            summary: One job in ten waits over 250 ms for a worker. Add replicas.
        - alert: NearmatchFailing
          expr: >-
            sum by (namespace) (increase(nearmatch_failures_total[5m]) > 0
            or (nearmatch_failures_total > 0 and process_uptime_seconds < 600))
          for: 1m
          labels:
            severity: critical
          annotations:
            summary: Requests end in internal errors. The log has the stack traces.
