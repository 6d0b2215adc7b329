"""Reads a way to crash, and a file and a port that the test has set up."""
import os
import socket
import subprocess

way, file, port = input().split("\t")
if way == "connect":
    socket.create_connection(("127.0.0.1", int(port)))
elif way == "read":
    open(file)
elif way == "write-beside-itself":
    open(__file__ + ".txt", "w")
elif way == "chmod":
    os.chmod(file, 0o600)
elif way == "start":
    subprocess.run(["cat", file])
elif way == "start-by-path":
    subprocess.run(["/bin/cat", file])
elif way == "start-by-shell":
    subprocess.check_output("/bin/cat /dev/null", shell=True)
elif way == "pool":
    import multiprocessing
    multiprocessing.Pool(2)
elif way == "process-pool":
    import concurrent.futures
    concurrent.futures.ProcessPoolExecutor(2).submit(int).result()
elif way == "manager":
    import multiprocessing
    multiprocessing.get_context("fork").Manager()
elif way == "shared-value":
    import multiprocessing
    multiprocessing.RawValue("i")
elif way == "connect-then-log":
    try:
        socket.create_connection(("127.0.0.1", int(port)))
    finally:
        open("log", "x").close()
elif way == "shared-map":
    import mmap
    mmap.mmap(-1, 4096)
elif way == "link":
    os.symlink("a", "b")
elif way == "session":
    os.setsid()
elif way == "own-bug":
    os.system("/bin/cat /dev/null")
    print(1 / 0)
elif way == "own-exception":
    os.system("/bin/cat /dev/null")
    raise PermissionError("Permission denied: /accounts/7")
elif way == "own-read-only-file":
    os.system("/bin/cat /dev/null")
    open("notes", "w").close()
    os.chmod("notes", 0o400)
    open(os.path.abspath("notes"), "w")
elif way == "own-missing-file":
    open(file + ".missing")
