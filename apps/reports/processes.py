"""The render processes of this process. One serves many documents, since a start takes a second."""

import contextlib
import os
import queue
import signal
import subprocess
import sys
import tempfile

from django.conf import settings

from apps.reports.render_process import OS_ERROR, receive, send

_idle: queue.LifoQueue["RenderProcess"] = queue.LifoQueue()


class RenderProcess:
    def __init__(self) -> None:
        command = [sys.executable, "-m", "apps.reports.render_process", str(settings.ASSETS_DIR)]
        # WeasyPrint copies the fonts there, and a child that is killed cannot remove them.
        self._scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.child = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=settings.BASE_DIR,
            env=os.environ | {"TMPDIR": self._scratch.name},
        )

    def render(self, html: bytes) -> bytes:
        """Empty if the child has ended. Otherwise it is ready for the next document."""
        assert self.child.stdin and self.child.stdout
        with contextlib.suppress(BrokenPipeError):
            send(self.child.stdin, html)
        if pdf := receive(self.child.stdout):
            _idle.put(self)
            return pdf
        with contextlib.suppress(BrokenPipeError):
            self.child.stdin.close()
        self.child.stdout.close()
        self.child.wait()
        self._scratch.cleanup()
        if (number := self.child.returncode - OS_ERROR) > 0:
            raise OSError(number, os.strerror(number))
        return b""


def render(html: bytes) -> bytes:
    """Empty if the document is past the limits on time or memory."""
    process = _idle_or_new()
    pdf = process.render(html)
    if pdf or process.child.returncode in (-signal.SIGPROF, -signal.SIGALRM):
        return pdf
    # It may have retired or been stopped, which says nothing about this document.
    return RenderProcess().render(html)


def _idle_or_new() -> RenderProcess:
    try:
        return _idle.get_nowait()
    except queue.Empty:
        return RenderProcess()
