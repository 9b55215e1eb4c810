"""Records what pydantic-settings answers for each case, in answers.jsonl. Run it with `python3 record.py`."""

import json
import os
import tempfile
from pathlib import Path
from typing import Literal, Optional, Union

from pydantic import AliasChoices, BaseModel, Field, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict, SettingsError


class Pool(BaseModel):
    max_size: int = 5
    idle: float = 1.5


class Db(BaseModel):
    host: str
    port: int = 5432
    pool: Optional[Pool] = None


class Disk(BaseModel):
    kind: Literal["disk"]
    folder: str


class Bucket(BaseModel):
    kind: Literal["bucket"]
    region: str = "eu"


# The same model is in answers.test.ts.
class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_nested_delimiter="__", env_ignore_empty=True, extra="ignore")

    name: str
    port: int = Field(8080, ge=1)
    debug: bool = False
    ratio: Optional[float] = None
    log_level: Literal["info", "warn"] = "info"
    workers: Literal[1, 2] = 1
    tags: Optional[list[str]] = None
    ports: list[int] = []
    limits: dict[str, int] = {}
    db: Optional[Db] = None
    replicas: list[Db] = []
    store: Optional[Union[Disk, Bucket]] = Field(None, discriminator="kind")
    either: Union[list[int], str] = "none"
    token: str = Field("none", validation_alias="API_TOKEN")
    url: str = Field("none", validation_alias=AliasChoices("DATABASE_URL", "DB_URL"))


def answer(case):
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"{index}.env") for index in range(len(case.get("files", [])))]
        for path, text in zip(files, case.get("files", [])):
            if text is not None:
                path.write_bytes(text.encode())
        secrets = Path(folder, "secrets")
        secrets.mkdir()
        for name, text in case.get("secrets", {}).items():
            (secrets / name).write_bytes(text.encode())
        os.environ.clear()
        os.environ.update(case.get("env", {}))
        try:
            settings = Settings(
                _env_prefix=case.get("prefix", "APP_"),
                _env_nested_delimiter=case.get("delimiter", "__"),
                _env_file=files,
                _secrets_dir=secrets,
                **case.get("overrides", {}),
            )
            return {"value": settings.model_dump(mode="json", exclude_defaults=True)}
        except ValidationError as error:
            return {"refused": sorted(issue["type"] for issue in error.errors())}
        except SettingsError:
            return {"refused": ["json_invalid"]}


here = Path(__file__).parent
cases = [json.loads(line) for line in (here / "answers.jsonl").read_text().splitlines()]
lines = [json.dumps({**case, "pydantic": answer(case)}, ensure_ascii=False) + "\n" for case in cases]
(here / "answers.jsonl").write_text("".join(lines))
