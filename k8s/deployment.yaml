apiVersion: apps/v1
kind: Deployment
metadata:
  name: nearmatch
  labels:
    app.kubernetes.io/name: nearmatch
spec:
  # The autoscaler owns the number of replicas.
  selector:
    matchLabels:
      app.kubernetes.io/name: nearmatch
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  template:
    metadata:
      labels:
        app.kubernetes.io/name: nearmatch
    spec:
      # The drain time, then the longest timeoutMillis, then a margin.
      terminationGracePeriodSeconds: 85
      automountServiceAccountToken: false
      # They would add NEARMATCH_* variables of their own.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: nearmatch
      containers:
        - name: nearmatch
          image: nearmatch
          ports:
            - name: http
              containerPort: 8080
            - name: management
              containerPort: 8081
          env:
            - name: SERVER_PORT
              value: "8080"
            - name: MANAGEMENT_SERVER_PORT
              value: "8081"
            - name: NEARMATCH_DATADIR
              value: /data
            # One for the requested core, and one so that a small job can run beside a large one.
            - name: NEARMATCH_WORKERS
              value: "2"
            - name: NEARMATCH_DRAINTIME
              value: 10s
            - name: NEARMATCH_APIKEYS
              valueFrom:
                secretKeyRef:
                  name: nearmatch
                  key: api-keys
                  optional: true
          resources:
            # No processor limit: throttling would make jobs miss their deadlines.
            requests:
              # A node keeps some of its processors for itself, so two would not fit on one with 2 vCPUs.
              cpu: "1"
              memory: 1Gi
            limits:
              memory: 1Gi
          # The ports open once the corpora are indexed.
          startupProbe:
            httpGet:
              path: /actuator/health/liveness
              port: management
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet:
              path: /actuator/health/liveness
              port: management
            periodSeconds: 10
            timeoutSeconds: 3
          readinessProbe:
            httpGet:
              path: /actuator/health/readiness
              port: management
            periodSeconds: 2
            timeoutSeconds: 2
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
            - name: texts
              mountPath: /data/texts
              readOnly: true
            - name: dictionaries
              mountPath: /data/dictionaries
              readOnly: true
            - name: metrics
              mountPath: /data/metrics
              readOnly: true
      volumes:
        - name: tmp
          emptyDir:
            sizeLimit: 64Mi
        # A config map holds 1 MiB. For more, put a read-only claim in its place.
        - name: texts
          configMap:
            name: nearmatch-texts
            optional: true
        - name: dictionaries
          configMap:
            name: nearmatch-dictionaries
            optional: true
        - name: metrics
          configMap:
            name: nearmatch-metrics
            optional: true
