import threading
import time
from concurrent.futures import ThreadPoolExecutor

from django.db import connection, transaction


def race(*actions):
    """Runs them in overlapping transactions, and returns the exceptions of those that failed."""
    ready = threading.Barrier(len(actions))

    def run(action):
        try:
            with transaction.atomic():
                ready.wait(30)
                action()
                time.sleep(0.2)  # Uncommitted, while the others look.
        finally:
            connection.close()

    with ThreadPoolExecutor(len(actions)) as pool:
        futures = [pool.submit(run, action) for action in actions]
    return [future.exception() for future in futures if future.exception()]
