# Three hosts with mutual TLS. Put in their addresses, and copy this file to each member and
# client, into the directory that make-certificates made for it.
name: lan
members:
  - 192.0.2.1:47500
  - 192.0.2.2:47500
  - 192.0.2.3:47500
backups: 1
failure-timeout: 10s
tls:
  keystore: member.p12
  truststore: ca.p12
  password-env: DBAM_TLS_PASSWORD
