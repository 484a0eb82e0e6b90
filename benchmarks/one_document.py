"""The peer of the Statik: the HTML of all positions as one WeasyPrint document.

`python -m benchmarks.one_document PROJECT_FILE` prints its seconds. They leave out the calculation,
the front matter and the headers, all of which ours include.
"""

import json
import sys
from pathlib import Path

import django
from django.conf import settings
from django.utils import timezone
from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration

from apps.reports.render_process import PDF_VARIANT, STYLESHEETS
from benchmarks.figures import wall_seconds


def joined_html(project_file: Path) -> str:
    from apps.positions.project_file import ProjectFile
    from apps.reports.statik import Builder, Issue

    project = ProjectFile.parse(json.loads(project_file.read_text()))
    builder = Builder(project, Issue(timezone.localdate()), project.folder())
    pages = [document.html.decode() for document in builder.uncached()]
    assert len(pages) == len(project.positions)
    bodies = [
        page.partition("<body")[2].partition(">")[2].partition("</body>")[0] for page in pages
    ]
    sections = "".join(f'<div style="break-before: page">{body}</div>' for body in bodies)
    return f'<!doctype html><html lang="de"><body class="sheet">{sections}</body></html>'


def render(html: str) -> None:
    fonts = FontConfiguration()
    sheets = [CSS(settings.ASSETS_DIR / name, font_config=fonts) for name in STYLESHEETS]
    HTML(string=html).write_pdf(stylesheets=sheets, font_config=fonts, pdf_variant=PDF_VARIANT)


if __name__ == "__main__":
    django.setup()
    joined = joined_html(Path(sys.argv[1]))
    print(wall_seconds(lambda: render(joined)))
