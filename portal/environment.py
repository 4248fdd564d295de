"""Reads settings from the environment, and says which one is wrong."""

import os
from dataclasses import fields
from typing import Any

import dj_database_url

from catalogue.limits import Limits
from schemas.errors import BadInput


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def flag(name: str, default: bool = False) -> bool:
    value = text(name).lower()
    if value not in ("", "1", "on", "true", "yes", "0", "off", "false", "no"):
        raise BadInput(f"{name} must be on or off, not “{value}”.")
    return value in ("1", "on", "true", "yes") if value else default


def number(name: str, default: int) -> int:
    value = text(name, str(default)).replace("_", "")
    if not value.isdecimal():
        raise BadInput(f"{name} must be a whole number, not “{value}”.")
    return int(value)


def address(name: str, default: str) -> str:
    value = text(name, default).rstrip("/")
    if not value.startswith(("http://", "https://")):
        raise BadInput(f"{name} must begin with http:// or https://, which “{value}” does not.")
    return value


def limits() -> Limits:
    defaults = Limits()
    names = [field.name for field in fields(defaults)]
    return Limits(**{n: number(f"STRATALOG_MAX_{n.upper()}", getattr(defaults, n)) for n in names})


def postgresql(name: str) -> dict[str, Any]:
    if not text(name).startswith(("postgres://", "postgresql://")):
        raise BadInput(f"{name} must be a postgresql:// address. Leave it unset for SQLite.")
    try:
        database = dj_database_url.parse(text(name), conn_max_age=None, conn_health_checks=True)
    except ValueError as error:
        raise BadInput(f"{name} is not a valid address: percent-encode its password.") from error
    return {**database, "OPTIONS": {"connect_timeout": 5, **database.get("OPTIONS", {})}}
