apiVersion: v1
kind: Service
metadata:
  name: adaptive-scheduling
spec:
  selector:
    app.kubernetes.io/name: adaptive-scheduling
  ports:
    - name: http
      port: 80
      targetPort: http
