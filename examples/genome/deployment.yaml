# Replicas that each load a human genome from one claim, named "genome", which has the file at its top.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: nearmatch
spec:
  template:
    spec:
      containers:
        - name: nearmatch
          env:
            - name: NEARMATCH_WORKERS
              value: "4"
            # A batch of guides takes tens of seconds.
            - name: NEARMATCH_LIMITS_DEFAULTTIMEOUT
              value: 60s
          resources:
            # The heap is 65% of the limit, so a little over 3 GiB.
            requests:
              cpu: "4"
              memory: 5Gi
            limits:
              memory: 5Gi
          # Ten minutes, since all the replicas may be reading the volume at once.
          startupProbe:
            failureThreshold: 300
      volumes:
        - name: texts
          configMap: null
          persistentVolumeClaim:
            claimName: genome
            readOnly: true
