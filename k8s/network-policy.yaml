apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: nearmatch
  labels:
    app.kubernetes.io/name: nearmatch
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: nearmatch
  # No egress rule follows, because the service calls nothing.
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector: {}
        - namespaceSelector:
            matchLabels:
              nearmatch-client: "true"
      ports:
        - port: http
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
      ports:
        - port: management
