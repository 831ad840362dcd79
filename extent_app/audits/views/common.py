from typing import Any

from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from extent_app.accounts.access import signed_in
from extent_app.audits.models import Audit, Job
from extent_app.audits.workers import count_workers


def kept_audit(request: HttpRequest, pk: int) -> Audit:
    """Another's audit is not found, so that its existence stays private too."""
    audits = Audit.objects.kept_by(signed_in(request)).select_related("owner")
    return get_object_or_404(audits, pk=pk)


def jobs_context(audit: Audit) -> dict[str, Any]:
    found = Job.objects.filter(audit=audit).select_related("task").prefetch_related("files")
    jobs = {job.work: job for job in found}
    # After the jobs, so that one that is done never comes with the totals from before its end.
    audit.refresh_from_db(fields=["totals", "rules", "notices"])
    waiting = any(job.is_active for job in jobs.values())
    return {"audit": audit, "jobs": jobs, "no_worker": waiting and not count_workers()}
