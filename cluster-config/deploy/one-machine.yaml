# Three members on this machine, which no other can reach. Start each in a terminal of its own:
#   ./dbam member --config cluster-config/deploy/one-machine.yaml --index 0
name: one-machine
members: [127.0.0.1:47500, 127.0.0.1:47510, 127.0.0.1:47520]
