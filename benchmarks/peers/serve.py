"""The peer's half of the exchange that Peer.java describes."""
import sys
import time

import numpy as np


def load(name):
    return np.fromfile(name, "<f8")


def serve(work, answer):
    """Times work() for each line of input. Reading the answer off its result is not timed."""
    print("ready", flush=True)
    for _ in sys.stdin:
        wall, cpu = time.perf_counter(), time.process_time()
        result = work()
        wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
        np.asarray(answer(result), "<f8").tofile("answer")
        print(wall, cpu, flush=True)
