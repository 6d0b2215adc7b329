"""Reads the name of something that students do with the standard library, does it, and prints 42."""
import os
import sys


def own_file(name="notes.txt"):
    with open(name, "w") as notes:
        notes.write("hello")
    return name


def copy():
    import shutil
    os.chmod(own_file(), 0o640)
    os.utime("notes.txt", ns=(10**9, 2 * 10**9 + 5000))
    os.mkdir("a")
    shutil.copy2("notes.txt", "a")
    shutil.copytree("a", "b")
    shutil.move("b", "c")
    shutil.rmtree("a")
    status = os.stat("c/notes.txt")
    assert (status.st_mode & 0o777, status.st_mtime_ns) == (0o640, 2 * 10**9 + 5000)


def paths():
    from pathlib import Path
    Path("a").mkdir()
    os.chdir("a")
    file = Path("..", "notes")
    file.touch()
    file.touch()
    file.resolve().chmod(0o644)
    os.truncate(file, 7)
    os.chown(file, -1, os.getgid())
    assert file.stat().st_size == 7


def archives():
    import shutil
    os.mkdir("a")
    own_file("a/notes")
    for kind in ("zip", "gztar"):
        shutil.unpack_archive(shutil.make_archive("all", kind, "a"), kind)
        assert os.listdir(kind) == ["notes"]


def temporary():
    import tempfile
    with tempfile.TemporaryDirectory() as folder, tempfile.NamedTemporaryFile(dir=folder) as file:
        file.write(b"x")


def mapping():
    import mmap, tempfile, time
    with tempfile.TemporaryFile() as file:
        file.truncate(4096)
        with mmap.mmap(file.fileno(), 4096) as memory:
            memory[0] = 1
            time.sleep(0.05)


def zones():
    import datetime, zoneinfo
    if os.path.exists("/usr/share/zoneinfo/Asia/Tokyo"):
        assert datetime.datetime(2024, 1, 1, tzinfo=zoneinfo.ZoneInfo("Asia/Tokyo")).tzname() == "JST"


def locales():
    import calendar, gettext, locale
    locale.setlocale(locale.LC_ALL, "")
    assert gettext.gettext("May") == calendar.month_name[5]


def user():
    import getpass, pathlib, platform, shutil
    assert getpass.getuser() and pathlib.Path.home().is_dir() and platform.platform()
    assert shutil.get_terminal_size().columns and os.cpu_count()


def media_types():
    import mimetypes
    assert mimetypes.guess_type("a.html")[0] == "text/html"


def modules():
    import ctypes, decimal, hashlib, logging, secrets, ssl, uuid
    ssl.create_default_context()
    logging.basicConfig(filename="log")
    logging.error("%s", (uuid.uuid4(), secrets.token_hex(), hashlib.sha256(b"").hexdigest()))
    assert decimal.Decimal("0.1") * 10 == 1 and ctypes.c_int(1).value


def database():
    import shelve, sqlite3
    with sqlite3.connect("marks.db") as marks:
        marks.execute("pragma journal_mode=wal")
        marks.execute("create table marks (mark)")
    with shelve.open("shelf") as shelf:
        shelf["a"] = 1


def event_loop():
    import asyncio
    async def both():
        return await asyncio.gather(asyncio.sleep(0.01, 1), asyncio.to_thread(int, "2"))
    assert asyncio.run(both()) == [1, 2]


def threads():
    import concurrent.futures, signal, threading
    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        assert sum(pool.map(abs, range(5))) == 10
    timer = threading.Timer(0.01, int)
    timer.start()
    timer.join()
    signal.signal(signal.SIGALRM, lambda *_: None)
    signal.setitimer(signal.ITIMER_REAL, 0.05, 0.05)
    signal.pause()
    signal.setitimer(signal.ITIMER_REAL, 0)


def processes():
    import multiprocessing, subprocess
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe()
    context.Process(target=theirs.send, args=(7,)).start()
    assert ours.recv() == 7
    assert subprocess.check_output([sys.executable, "-c", "print(7)"]) == b"7\n"


def shell():
    import subprocess
    os.system("cls")
    subprocess.call("pause", shell=True)
    assert subprocess.getoutput("echo 7") == "7"


def usage():
    import resource
    os.nice(0)
    assert resource.getrusage(resource.RUSAGE_SELF).ru_maxrss and os.times()


def template():
    assert os.environ["ONLINE_JUDGE"]


globals()[input()]()
print(42)
