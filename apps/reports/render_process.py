"""The child process that runs WeasyPrint: `python -m apps.reports.render_process ASSETS_DIR`.

It reads HTML from standard input and writes PDF to standard output, each behind its length.
It ends when it has idled or grown, since Python hands little memory back.
"""

import gc
import os
import resource
import select
import signal
import sys
from pathlib import Path
from typing import IO, Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

CPU_SECONDS_PER_DOCUMENT = 120
SECONDS_PER_DOCUMENT = 1200
"""On a busy machine this process gets a small share of the time."""
MEMORY_BYTES = 2 * 1024**3
KEPT_MEMORY_BYTES = 200 * 1024**2
IDLE_SECONDS = 300
STYLESHEETS = ("css/fonts.css", "css/sheet.css", "css/print.css")
EMBEDDED_PICTURES = ("data:image/png;base64,", "data:image/jpeg;base64,")
PDF_VARIANT = "pdf/a-2b"
OS_ERROR = 100
"""The exit status is this plus the error's number, so that a full disk is told as one."""


def send(pipe: IO[bytes], data: bytes) -> None:
    pipe.write(len(data).to_bytes(8) + data)
    pipe.flush()


def receive(pipe: IO[bytes]) -> bytes:
    """Empty once the other side is gone."""
    length = int.from_bytes(pipe.read(8))
    data = pipe.read(length)
    return data if len(data) == length else b""


def asset_fetcher(assets: Path) -> Any:
    from weasyprint.urls import URLFetcher

    class AssetFetcher(URLFetcher):
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith(EMBEDDED_PICTURES):
                return super().fetch(url, headers)
            parts = urlsplit(url)
            path = Path(url2pathname(parts.path)).resolve()
            if parts.scheme != "file" or parts.netloc or not path.is_relative_to(assets.resolve()):
                raise ValueError(f"Not one of the program's own assets: {url}")
            return super().fetch(path.as_uri(), headers)

    return AssetFetcher()


def shrink_to_fit(context: Any, box: Any, available: float) -> float:
    """WeasyPrint's own, but it seeks a box's narrowest width only if its widest does not fit.

    Formulas are nested inline blocks, for which that search takes a fifth of all the time.
    """
    from weasyprint.layout.preferred import max_content_width, min_content_width

    widest: float = max_content_width(context, box, outer=False)
    if widest <= available:
        return widest
    return min(max(min_content_width(context, box, outer=False), available), widest)


def main(assets: Path) -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    os.nice(10)  # Somebody who is typing goes first.
    replies, sys.stdout = sys.stdout.buffer, sys.stderr

    from weasyprint import CSS, HTML
    from weasyprint.layout import inline
    from weasyprint.text.fonts import FontConfiguration

    inline.shrink_to_fit = shrink_to_fit
    fonts, fetcher = FontConfiguration(), asset_fetcher(assets)
    sheets = [CSS(assets / name, font_config=fonts, url_fetcher=fetcher) for name in STYLESHEETS]
    images: dict[str, Any] = {}
    # A layout makes millions of objects that all live until it ends.
    gc.freeze()
    gc.set_threshold(500_000)
    while html := _next_document():
        # An embedded picture is used once, and would stay in the cache.
        cache = {} if b"data:image/" in html else images
        signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS_PER_DOCUMENT)
        signal.alarm(SECONDS_PER_DOCUMENT)
        document = HTML(string=html.decode(), url_fetcher=fetcher)
        pdf = document.write_pdf(
            stylesheets=sheets, font_config=fonts, pdf_variant=PDF_VARIANT, cache=cache
        )
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.alarm(0)
        send(replies, pdf)
        del document
        gc.collect()
        if _resident_bytes() > KEPT_MEMORY_BYTES:
            return


def _next_document() -> bytes:
    has_arrived, _, _ = select.select([sys.stdin], [], [], IDLE_SECONDS)
    return receive(sys.stdin.buffer) if has_arrived else b""


def _resident_bytes() -> int:
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return pages * resource.getpagesize()


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]))
    except OSError as error:
        sys.exit(OS_ERROR + (error.errno or 0))
