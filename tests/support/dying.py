"""`python -m tests.support.dying N ARGUMENTS...` runs an `emptor` command, and kills it with SIGKILL at its Nth step.

A step is an SQL statement, or an operation on a file in the data folder. A kill at a random time would
almost never land inside a migration. With N = 0 the command survives, and prints its number of steps last.
"""

import atexit
import os
import signal
import sqlite3
import sys

from emptor.cli import main

fatal, steps, connect = int(sys.argv[1]), 0, sqlite3.connect


def step(*_):
    global steps
    steps += 1
    if steps == fatal:
        os.kill(os.getpid(), signal.SIGKILL)


def traced_connect(*arguments, **options):
    connection = connect(*arguments, **options)
    connection.set_trace_callback(step)
    return connection


def watch_files(event, arguments):
    if event in ("open", "os.rename", "os.remove") and str(arguments[0]).startswith(os.environ["EMPTOR_HOME"]):
        step()


sqlite3.connect = traced_connect
sys.addaudithook(watch_files)
atexit.register(lambda: print(steps))
main(sys.argv[2:])
