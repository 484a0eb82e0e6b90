import io
import re
import threading
from datetime import date
from http.server import BaseHTTPRequestHandler, HTTPServer

import pikepdf
import pypdfium2
import pytest
from django.template.loader import render_to_string
from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration

from apps import VERSION
from apps.positions.outcome import Outcome
from apps.positions.project_file import PositionRecord, ProjectFile
from apps.reports import processes
from apps.reports.render_process import PDF_VARIANT, STYLESHEETS
from apps.reports.renderer import Document
from apps.reports.services import request_report
from apps.reports.statik import build_statik
from apps.uploads.json_input import parse_json
from tests.support.pdf import assert_margins_are_blank, page_texts
from tests.support.stored import STORED

SAMPLE = parse_json((STORED / "0.1.0" / "project.json").read_bytes())
COLUMN = SAMPLE["positions"][-1]
DAY = date(2026, 3, 2)


def statik(**changes):
    return build_statik(ProjectFile.parse(SAMPLE | changes), DAY)


@pytest.fixture(scope="module")
def sample():
    return statik()


def test_every_page_has_its_header(sample):
    for number, text in enumerate(page_texts(sample), start=1):
        for words in (f"Seite {number}", "02.03.2026", SAMPLE["name"], SAMPLE["office"]["name"]):
            assert words in text


def test_contents_links_and_bookmarks_lead_to_the_positions(sample):
    texts, pdf = page_texts(sample), pikepdf.open(io.BytesIO(sample))
    linked = [pdf.pages.index(pikepdf.Page(link.Dest[0])) + 1 for link in pdf.pages[1].Annots]
    with pdf.open_outline() as outline:
        marks = {item.title: item for chapter in outline.root for item in chapter.children}
    for position in SAMPLE["positions"]:
        name = f"{position['number']} {position['title']}"
        page = int(re.search(rf"{name} ?(\d+)", texts[1])[1])
        assert f"Pos. {name}" in texts[page - 1]
        assert page in linked
        assert marks[f"Pos. {name}"].destination[0] == pdf.pages[page - 1].obj


def test_front_matter_names_codes_materials_and_version(sample):
    for words in ("DIN EN 1995-1-1", "Brettschichtholz GL24h", f"Statikwerk {VERSION}"):
        assert words in page_texts(sample)[2]
    assert "Unterschrift" in page_texts(sample)[-1]


def test_the_merged_file_has_what_pdf_a_asks_for(sample):
    pdf = pikepdf.open(io.BytesIO(sample))
    assert pdf.open_metadata().pdfa_status == "2B"
    assert pdf.Root.OutputIntents[0].DestOutputProfile.N == 3
    assert len(pdf.trailer.ID) == 2
    assert not pdf.check_pdf_syntax()
    dictionaries = [each for each in pdf.objects if isinstance(each, pikepdf.Dictionary)]
    fonts = [each for each in dictionaries if each.get("/Type") == "/FontDescriptor"]
    assert fonts
    assert all("/FontFile2" in font and "Source-Sans" in str(font.FontName) for font in fonts)
    assert all(
        each.F == 4 and "/A" not in each for each in dictionaries if each.get("/Type") == "/Annot"
    )


def test_contents_of_several_pages_still_name_the_right_pages():
    invalid = [{"number": str(number), "title": "Lang " * 39} for number in range(1, 26)]
    texts = page_texts(statik(positions=invalid))
    page = int(re.search(r"Schlussblatt ?(\d+)", texts[2])[1])
    assert page == len(texts)
    assert "nicht nachgewiesen" in texts[-2]
    assert "Nicht erfüllt oder ungültig: 25 Positionen" in texts[-1]


def test_long_words_wide_tables_and_foreign_letters_stay_on_the_page():
    long = "W" * 200
    table = "| a " * 30 + "|\n" + "|-" * 30 + "|\n" + f"| {long[:40]} " * 30 + "|"
    remarks = f"{long * 3}\n\n    {long}\n\n{table}\n\n⌀ 12 Łódź 木"
    position = COLUMN | {"title": long, "number": long[:20], "chapter": long}
    pdf = statik(name=long, client=long, office=long, remarks=remarks, positions=[position])
    assert_margins_are_blank(pdf, sides=("left", "right", "bottom"))
    assert "⌀ 12 Łódź \N{REPLACEMENT CHARACTER}" in "".join(page_texts(pdf))


def test_only_what_changed_is_rendered_again(sample, monkeypatch):
    rendered, render = [], processes.render
    monkeypatch.setattr(processes, "render", lambda html: rendered.append(html) or render(html))
    statik(positions=[*SAMPLE["positions"][:-1], COLUMN | {"remarks": "Geändert."}])
    assert len(rendered) == 1


@pytest.fixture
def bait(tmp_path):
    """A file and a server that no remark may reach, and the requests that the server got."""
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    file = tmp_path / "secret.svg"
    file.write_text('<svg width="99" height="30"><text y="20">GEHEIM</text></svg>')
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever).start()
        yield [file.as_uri(), f"http://127.0.0.1:{server.server_port}/a.svg"], requests
        server.shutdown()


def test_a_remark_reads_no_file_and_no_url(bait):
    urls, requests = bait
    remarks = "\n\n".join(f'![x]({url}) <img src="{url}"> [x]({url}) <{url}>' for url in urls)
    text = "".join(page_texts(statik(remarks=remarks, positions=[])))
    assert "<img src=" in text
    assert ("GEHEIM" in text, requests) == (False, [])


def test_even_raw_html_reads_only_our_own_assets(bait, settings):
    urls, requests = bait
    urls.append(settings.ASSETS_DIR.as_uri() + "/.." * 20 + urls[0].removeprefix("file://"))
    pdf = Document.of("".join(f'<img src="{url}">' for url in urls), "Test").pdf()
    assert ("GEHEIM" in page_texts(pdf)[0], requests) == (False, [])


def test_a_render_process_serves_many_documents_and_is_replaced_when_it_dies():
    Document.of("<p>first</p>", "Test").pdf()
    child = processes._idle.queue[-1].child
    Document.of("<p>second</p>", "Test").pdf()
    assert processes._idle.queue[-1].child is child
    child.kill()
    assert page_texts(Document.of("<p>third</p>", "Test").pdf()) == ["third"]


def test_a_failed_job_says_why_and_can_be_asked_for_again(project, run_jobs, monkeypatch):
    monkeypatch.setattr(processes, "render", lambda html: b"")
    project.name = "Nie gesetzt"
    report = request_report(project)
    run_jobs()
    report.refresh_from_db()
    assert (report.status, "Titelblatt" in report.error) == ("failed", True)
    assert request_report(project) != report


def test_our_shortcut_in_the_layout_changes_no_pixel(settings):
    position = {"position": {"number": "1"}, "outcome": Outcome.of(PositionRecord(**COLUMN))}
    document = Document.of(render_to_string("pdf/position.html", position), "Test")
    fonts = FontConfiguration()
    sheets = [CSS(settings.ASSETS_DIR / name, font_config=fonts) for name in STYLESHEETS]
    stock = HTML(string=document.html.decode()).write_pdf(
        stylesheets=sheets, font_config=fonts, pdf_variant=PDF_VARIANT
    )

    def pixels(pdf):
        return [page.render(scale=2).to_pil().tobytes() for page in pypdfium2.PdfDocument(pdf)]

    assert pixels(document.pdf()) == pixels(stock)
