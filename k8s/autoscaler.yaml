apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: nearmatch
  labels:
    app.kubernetes.io/name: nearmatch
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: nearmatch
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 60
  behavior:
    # A new pod's warm-up uses its cores, which is no reason for another pod.
    scaleUp:
      stabilizationWindowSeconds: 60
