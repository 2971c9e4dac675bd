apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: adaptive-scheduling
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: adaptive-scheduling
