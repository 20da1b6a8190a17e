apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: nearmatch
  labels:
    app.kubernetes.io/name: nearmatch
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: nearmatch
