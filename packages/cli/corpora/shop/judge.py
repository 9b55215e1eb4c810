"""Reads [model, JSON text] pairs, and prints what pydantic writes for each, or null if it refuses it."""

import json
import sys

from pydantic import ValidationError

from . import models


def verdict(name: str, text: str) -> object:
    try:
        return getattr(models, name).model_validate_json(text).model_dump_json(by_alias=True)
    except ValidationError:
        return None


print(json.dumps([verdict(name, text) for name, text in json.load(sys.stdin)]))
