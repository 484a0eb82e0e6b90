"""Celery runs each ticket as a task of its own. The message only says that there is one.

So Redis may lose or repeat messages, and neither late acknowledgement nor its visibility timeout
plays a part.
"""

from celery import shared_task

from apps.jobs.models import Ticket
from apps.jobs.tickets import run_next


@shared_task
def run_ticket() -> None:
    if run_next():
        top_up_queue()


def top_up_queue() -> None:
    """To one message for each ticket that can run."""
    wanted = Ticket.objects.available().count()
    if not wanted:
        return
    with run_ticket.app.connection_for_write() as broker:
        broker.ensure_connection(max_retries=0)
        queue = broker.default_channel.queue_declare(run_ticket.app.conf.task_default_queue)
        for _ in range(wanted - queue.message_count):
            run_ticket.apply_async(connection=broker, retry=False)
