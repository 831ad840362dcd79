"""Whether anything will take a job from the queue."""

from django.db import connection

# A living worker holds one advisory lock of this class.
LOCK_CLASS = 0x45585402


def count_workers() -> int:
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT count(*) FROM pg_locks JOIN pg_database ON database = pg_database.oid"
            " WHERE locktype = 'advisory' AND classid = %s AND datname = current_database()",
            [LOCK_CLASS],
        )
        return int(cursor.fetchone()[0])
