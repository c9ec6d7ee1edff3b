"""Usage: faulty-server.py PATH FAULT GUID. Prints a line once it listens, and gets one handshake wrong."""
import os
import signal
import socket
import sys
import time

path, fault, guid = sys.argv[1:]
server = socket.socket(socket.AF_UNIX)
server.bind(path)
server.listen(0)

if fault == 'is-busy':
    # A backlog of 0 holds one client.
    filler = socket.socket(socket.AF_UNIX)
    filler.connect(path)
print('listening')
if fault == 'is-busy':
    sys.stdin.readline()
    # A blocking client can give no sign that it has found the backlog full.
    time.sleep(0.1)
    server.accept()

if fault == 'dies' and os.fork() > 0:
    # The parent keeps the test's pipes open, so that they do not upset its count of sockets.
    sys.stdin.read()
    sys.exit()

client, _ = server.accept()
try:
    for line in client.makefile('rb'):
        if fault == 'dies':
            os.kill(os.getpid(), signal.SIGKILL)
        elif fault == 'rejects':
            client.sendall(b'REJECTED KERBEROS_V4\r\n')
        elif fault == 'floods':
            client.sendall(b'A' * 100_000)
        elif fault == 'chatters':
            client.sendall(b'EXTENSION_HELLO\r\n')
        elif fault == 'is-silent':
            print('asked')
        elif b'AUTH' in line:
            client.sendall(f'OK {guid}\r\n'.encode())
        elif b'NEGOTIATE' in line:
            client.sendall(b'ERROR\r\n')
except ConnectionError:
    pass
sys.stdin.read()
