"""What a request to write must be: allowed, and a record in JSON within the limits."""

from typing import Any

import orjson
from django.conf import settings
from django.core.exceptions import RequestDataTooBig
from rest_framework.exceptions import UnsupportedMediaType
from rest_framework.permissions import BasePermission
from rest_framework.request import Request

from catalogue.json_parsing import parse_json
from schemas.errors import BadInput, BadParameter, LimitExceeded

_ACTIONS = {"POST": "add", "PUT": "change", "DELETE": "delete"}


class MayWriteRecords(BasePermission):
    message = "Only an editor or an admin may change records."

    def has_permission(self, request: Request, view: Any) -> bool:
        action = _ACTIONS.get(request.method or "")
        return action is None or request.user.has_perm(f"catalogue.{action}_record")


def json_body(request: Request) -> dict[str, Any]:
    media_type = request.content_type.partition(";")[0].strip().lower()
    if media_type not in ("", "application/json"):
        raise UnsupportedMediaType(media_type, "Send the record as application/json.")
    try:
        data = parse_json(request.body.decode("utf-8-sig", "surrogateescape"))
    except RequestDataTooBig as error:
        most = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        raise LimitExceeded(f"The body is over the limit of {most:,} bytes.") from error
    except orjson.JSONDecodeError as error:
        raise BadInput(
            f"The body is not JSON at character {error.pos + 1}: {error.msg}."
        ) from error
    if not isinstance(data, dict):
        raise BadInput("The body must be one record, as a JSON object.")
    return data


def whole_number(request: Request, name: str, most: int) -> int | None:
    if (text := request.query_params.get(name)) is None:
        return None
    if not (text.isascii() and text.isdigit() and len(text) < 12 and int(text) <= most):
        raise BadParameter(name, f"“{text[:80]}” is not a whole number from 0 to {most:,}.")
    return int(text)
