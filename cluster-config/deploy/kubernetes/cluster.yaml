# The cluster file of members.yaml. It lists one member for each replica there.
name: dbam
members:
  - dbam-0.dbam.dbam.svc:47500
  - dbam-1.dbam.dbam.svc:47500
  - dbam-2.dbam.dbam.svc:47500
kubernetes: {namespace: dbam, service: dbam}
tls: {keystore: member.p12, truststore: ca.p12, password-env: DBAM_TLS_PASSWORD}
