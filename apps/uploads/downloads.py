from django.http import HttpResponse
from django.utils.http import content_disposition_header


def as_download(content: bytes | str, media_type: str, name: str) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=name)
    return HttpResponse(content, media_type, headers={"Content-Disposition": disposition})
