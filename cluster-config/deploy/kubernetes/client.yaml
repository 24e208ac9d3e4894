# A pod from which to run commands, since a client must reach the members at their own addresses.
apiVersion: v1
kind: Pod
metadata: {name: client, namespace: dbam}
spec:
  serviceAccountName: dbam
  securityContext: {runAsNonRoot: true, fsGroup: 10001}
  containers:
    - name: client
      image: dbam:0.1
      command: [sleep, infinity]
      env:
        - name: DBAM_TLS_PASSWORD
          valueFrom:
            secretKeyRef: {name: dbam-password, key: password}
      volumeMounts:
        - {name: files, mountPath: /etc/dbam, readOnly: true}
  volumes:
    - name: files
      secret: {secretName: dbam-files, defaultMode: 288} # 0440
