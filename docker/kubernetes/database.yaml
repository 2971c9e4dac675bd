# One PostgreSQL for the desks. With a database of your own, leave this file out and change the deployment's connection string.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: adaptive-scheduling-database
spec:
  serviceName: adaptive-scheduling-database
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: adaptive-scheduling-database
  template:
    metadata:
      labels:
        app.kubernetes.io/name: adaptive-scheduling-database
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        # The image's user "postgres".
        runAsUser: 70
        runAsGroup: 70
        fsGroup: 70
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: postgres
          image: postgres:15-alpine
          # The autoscaler's 10 pods and one more during an update, with 12 connections each.
          args: [-c, max_connections=150]
          ports:
            - name: postgres
              containerPort: 5432
          env:
            - name: POSTGRES_USER
              value: desks
            - name: POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: adaptive-scheduling-database
                  key: password
            # The root of a volume may hold lost+found, which initdb refuses.
            - name: PGDATA
              value: /var/lib/postgresql/data/cluster
          resources:
            requests:
              cpu: 250m
              memory: 512Mi
            limits:
              memory: 1Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          readinessProbe:
            exec:
              command: [pg_isready, --host=127.0.0.1, --username=desks]
            periodSeconds: 5
          volumeMounts:
            - { name: data, mountPath: /var/lib/postgresql/data }
            - { name: sockets, mountPath: /var/run/postgresql }
            - { name: temporary, mountPath: /tmp }
      volumes:
        - { name: sockets, emptyDir: {} }
        - { name: temporary, emptyDir: {} }
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 10Gi
---
apiVersion: v1
kind: Service
metadata:
  name: adaptive-scheduling-database
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: adaptive-scheduling-database
  ports:
    - name: postgres
      port: 5432
      targetPort: postgres
