"""Real workers, and the real backup, on the tests' database."""

from urllib.parse import urlsplit

import psutil
import psycopg
import pytest
from django.apps import apps
from django.db import connection, transaction
from django.db.models import Count
from django_tasks_db.models import DBTaskResult

from extent_app.audits.models import Audit, Job
from extent_app.audits.workers import count_workers
from tests.audits.uploads import audited, many, uploaded, url
from tests.cli.processes import EXTENT, empty_database, installation, wait_for

pytestmark = pytest.mark.django_db(transaction=True)
ROWS = 2_500


@pytest.fixture
def extent(postgres_url):
    address = urlsplit(postgres_url)._replace(path=f"/{connection.settings_dict['NAME']}")
    with installation(DATABASE_URL=address.geturl()) as made:
        yield made


@pytest.fixture
def start_worker(extent):
    started = []

    def start():
        started.append(psutil.Popen([*EXTENT, "worker"], env=extent.env))
        return started[-1]

    yield start
    for worker in started:
        if worker.poll() is None:
            worker.kill()
        worker.wait()
    wait_for(lambda: count_workers() == 0)


def someone_waits_for_us():
    query = "SELECT 1 FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))"
    return connection.connection.execute(query).fetchone()


def test_two_workers_finish_a_killed_ones_job_with_no_record_lost_or_doubled(owner, start_worker):
    audit = uploaded(owner, many(ROWS))
    # An uncommitted line in its way holds the worker in the middle of a batch.
    with transaction.atomic():
        place = {"index": ROWS - 100, "occurrence": 0, "start": 0, "stop": 0}
        audit.lines.create(**place, status=0, kinds=[], outcome={})
        doomed = start_worker()
        wait_for(someone_waits_for_us)
        doomed.kill()
        doomed.wait()
        transaction.set_rollback(True)
    kept = set(audit.lines.values_list("pk", flat=True))
    assert 0 < len(kept) < ROWS
    other = uploaded(owner, many(100))
    start_worker()
    start_worker()
    wait_for(lambda: not Job.objects.exclude(state="done").exists())

    numbers = audit.lines.order_by("index").values_list("outcome__number", flat=True)
    assert list(numbers) == [f"b{n}" for n in range(ROWS)]
    assert kept < set(audit.lines.values_list("pk", flat=True))
    tally = Audit.objects.get(pk=audit.pk).tally
    assert (tally.records, tally.findings["advice"]["abbreviation"]) == (ROWS, ROWS)
    starts = Job.objects.annotate(lines=Count("audit__lines")).values_list("lines", "starts")
    assert dict(starts) == {ROWS: 2, other.lines.count(): 1}


def test_a_backup_carries_uploads_results_and_waiting_jobs(owner, extent, postgres_url):
    audit = audited(owner)
    owner.post(url("open", audit.pk, audit.lines.first().pk))
    owner.post(url("convert", audit.pk))
    assert extent.run("backup", "all.zip").returncode == 0
    with empty_database(postgres_url) as address, installation(DATABASE_URL=address) as second:
        restored = second.run("restore", extent.scratch / "all.zip")
        assert restored.returncode == 0, restored.stderr
        with psycopg.connect(address, options="-c TimeZone=UTC") as copy:
            tables = [model._meta.db_table for model in apps.get_app_config("audits").get_models()]
            for table in [*tables, DBTaskResult._meta.db_table]:
                query = f"SELECT whole::text FROM {table} AS whole ORDER BY id"
                rows = connection.connection.execute(query).fetchall()
                assert rows == copy.execute(query).fetchall() != []
