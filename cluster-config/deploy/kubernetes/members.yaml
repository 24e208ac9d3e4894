# Three members, for Kubernetes 1.28 or later. docs/cluster.md says how to make the namespace and
# the secret that this needs.
apiVersion: v1
kind: ServiceAccount
metadata: {name: dbam, namespace: dbam}
---
# Ignite finds its peers by reading the service's endpoints, and needs nothing else.
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata: {name: dbam, namespace: dbam}
rules:
  - apiGroups: [""]
    resources: [endpoints]
    resourceNames: [dbam]
    verbs: [get]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata: {name: dbam, namespace: dbam}
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: dbam}
subjects:
  - {kind: ServiceAccount, name: dbam, namespace: dbam}
---
apiVersion: v1
kind: Service
metadata: {name: dbam, namespace: dbam}
spec:
  clusterIP: None
  # A member must resolve its own name, and find its peers, while it starts.
  publishNotReadyAddresses: true
  selector: {app: dbam}
  ports:
    - {name: discovery, port: 47500}
---
# A run survives the loss of one member at a time.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: dbam, namespace: dbam}
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: dbam}
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: dbam, namespace: dbam}
spec:
  serviceName: dbam
  replicas: 3
  podManagementPolicy: Parallel
  # Time for a member that was replaced to join, before the next one goes.
  minReadySeconds: 60
  selector:
    matchLabels: {app: dbam}
  template:
    metadata:
      labels: {app: dbam}
    spec:
      serviceAccountName: dbam
      securityContext: {runAsNonRoot: true, fsGroup: 10001}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app: dbam}
      containers:
        - name: member
          image: dbam:0.1
          args: [member, --config, /etc/dbam/cluster.yaml, --index, $(INDEX)]
          env:
            - name: INDEX
              valueFrom:
                fieldRef: {fieldPath: "metadata.labels['apps.kubernetes.io/pod-index']"}
            - name: DBAM_TLS_PASSWORD
              valueFrom:
                secretKeyRef: {name: dbam-password, key: password}
          resources:
            requests: {cpu: "2", memory: 4Gi}
            limits: {memory: 4Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: files, mountPath: /etc/dbam, readOnly: true}
            - {name: temporary, mountPath: /tmp}
      volumes:
        - name: files
          secret: {secretName: dbam-files, defaultMode: 288} # 0440
        - name: temporary
          emptyDir: {}
