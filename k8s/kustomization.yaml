apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - deployment.yaml
  - service.yaml
  - autoscaler.yaml
  - disruption-budget.yaml
  - network-policy.yaml
images:
  # Point newName at the repository that you pushed the image to.
  - name: nearmatch
    newName: nearmatch
    newTag: 1.0.0
