"""Functions for workers to run. A worker finds them by name, so they cannot live in a test module."""

import os
import time

from emptor.service.jobs import Job


def chatter(home, answer):
    print("a library's chatter")
    return answer


def fill_memory(home, megabytes):
    held = b"x" * (megabytes * 10**6)
    time.sleep(60)
    return len(held)


def ask_for_too_much(home):
    return bytearray(2**60)


def spin(home):
    while True:
        pass


def crash(home):
    os._exit(9)


def wait(home, pid_file):
    pid_file.with_suffix(".new").write_text(str(os.getpid()))
    pid_file.with_suffix(".new").replace(pid_file)
    time.sleep(60)


def start_another(home, pid_file):
    Job(home, wait, pid_file).result()
