# For promtool test rules. In each case all is well for 20 minutes, and then it is not.
rule_files:
  - alerts.yml

tests:
  - interval: 1m
    input_series:
      - series: 'up{job="nearmatch", instance="a"}'
        values: 1x20 0x20
    alert_rule_test:
      - alertname: NearmatchDown
        eval_time: 19m
      - alertname: NearmatchDown
        eval_time: 39m
        exp_alerts:
          - exp_labels:
              severity: critical
            exp_annotations:
              summary: No replica answers scrapes.
  - interval: 1m
    input_series:
      - series: 'nearmatch_rejected_total{reason="queue-full"}'
        values: 0+1x20 20+50x20
      - series: 'nearmatch_rejected_total{reason="invalid-request"}'
        values: 0+500x41
      - series: 'nearmatch_match_seconds_count{outcome="success"}'
        values: 0+1000x41
    alert_rule_test:
      - alertname: NearmatchOverloaded
        eval_time: 19m
      - alertname: NearmatchOverloaded
        eval_time: 39m
        exp_alerts:
          - exp_labels:
              severity: warning
            exp_annotations:
              summary: Over 1% as many requests are refused for load as are run. Add replicas, or heap if the reason is memory.
  - interval: 1m
    input_series:
      - series: 'nearmatch_match_seconds_count{task="search", outcome="deadline-exceeded"}'
        values: 0+1x20 20+200x20
      - series: 'nearmatch_match_seconds_count{task="search", outcome="success"}'
        values: 0+1000x41
    alert_rule_test:
      - alertname: NearmatchDeadlinesMissed
        eval_time: 19m
      - alertname: NearmatchDeadlinesMissed
        eval_time: 39m
        exp_alerts:
          - exp_labels:
              severity: warning
              task: search
            exp_annotations:
              summary: Over 5% of the jobs of a task miss their deadlines. Compare queue wait with latency.
  - interval: 1m
    input_series:
      - series: 'nearmatch_queue_wait_seconds_bucket{le="0.25"}'
        values: 0+100x20 2000+10x20
      - series: 'nearmatch_queue_wait_seconds_bucket{le="1.0"}'
        values: 0+100x41
      - series: 'nearmatch_queue_wait_seconds_bucket{le="+Inf"}'
        values: 0+100x41
    alert_rule_test:
      - alertname: NearmatchQueueSlow
        eval_time: 19m
      - alertname: NearmatchQueueSlow
        eval_time: 39m
        exp_alerts:
          - exp_labels:
              severity: warning
            exp_annotations:
              summary: One job in ten waits over 250 ms for a worker. Add replicas.
  - interval: 1m
    input_series:
      - series: 'nearmatch_match_seconds_count{outcome="error"}'
        values: 0x20 0+1x20
      - series: 'nearmatch_match_seconds_count{outcome="success"}'
        values: 0+100x41
    alert_rule_test:
      - alertname: NearmatchFailing
        eval_time: 19m
      - alertname: NearmatchFailing
        eval_time: 39m
        exp_alerts:
          - exp_labels:
              severity: critical
            exp_annotations:
              summary: Jobs end in internal errors. The log has the stack traces.
