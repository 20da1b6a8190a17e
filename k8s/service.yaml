apiVersion: v1
kind: Service
metadata:
  name: nearmatch
  labels:
    app.kubernetes.io/name: nearmatch
spec:
  selector:
    app.kubernetes.io/name: nearmatch
  ports:
    - name: http
      port: 80
      targetPort: http
    - name: management
      port: 8081
      targetPort: management
