"""Usage: forwarder.py PATH PID_FILE. Joins its standard input and output to a socket, as systemd-stdio-bridge does."""
import os
import select
import socket
import sys

with open(sys.argv[2], 'w') as file:
    file.write(str(os.getpid()))
bus = socket.socket(socket.AF_UNIX)
bus.connect(sys.argv[1])
while True:
    for source in select.select([0, bus.fileno()], [], [])[0]:
        data = os.read(source, 65536)
        if not data:
            sys.exit()
        os.write(bus.fileno() if source == 0 else 1, data)
