"""Prints the JSON Schema of a module's pydantic models, for `modelcast generate --pydantic`.

What JSON Schema cannot say goes under the keyword `x-modelcast`.
"""

import importlib
import inspect
import json
import os
import sys
from typing import Any

try:
    from pydantic import AliasChoices, BaseModel
    from pydantic.json_schema import GenerateJsonSchema, models_json_schema
except ImportError:
    sys.exit("It has no pydantic 2. Activate the project's environment, or name its Python with --python.")

Schema = dict[str, Any]

HINT = "x-modelcast"
BOUNDS = {"ge": "min", "le": "max", "gt": "gt", "lt": "lt"}
LENGTHS = {"min_length": "minLength", "max_length": "maxLength"}
DIGITS = {"max_digits": "maxDigits", "decimal_places": "decimalPlaces"}
VALIDATORS = ("function-before", "function-after", "function-wrap", "function-plain")


def hinted(schema: Schema, **hints: Any) -> Schema:
    schema.setdefault(HINT, {}).update({name: hint for name, hint in hints.items() if hint})
    if not schema[HINT]:
        del schema[HINT]
    return schema


def renamed(source: Any, names: dict[str, str], prefix: str = "") -> Schema:
    return {new: source[prefix + old] for old, new in names.items() if source.get(prefix + old) is not None}


def string_options(source: Any, prefix: str = "") -> Schema:
    case = "lower" if source.get(prefix + "to_lower") else "upper" if source.get(prefix + "to_upper") else None
    return {**renamed(source, {"strip_whitespace": "trim"}, prefix), **({"case": case} if case else {})}


def name_of(function: Any) -> str:
    function = getattr(function, "func", function)
    return getattr(function, "__qualname__", type(function).__name__)


def is_pydantics(function: Any) -> bool:
    module = getattr(getattr(function, "func", function), "__module__", None) or ""
    return module.split(".")[0] in ("pydantic", "pydantic_core")


class Describer(GenerateJsonSchema):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # For each named schema that is being described: what it leaves behind, by name.
        self.left_behind: list[dict[str, str]] = [{}]
        self.place = ""
        self.owner = ""

    def sort(self, value: Schema, parent_key: Any = None) -> Schema:
        return value

    def leave(self, name: str, reason: str) -> None:
        self.left_behind[-1][name] = reason

    def generate_inner(self, schema: Any) -> Schema:
        is_named = "ref" in schema
        if is_named:
            self.left_behind.append({})
        if schema["type"] in VALIDATORS and not is_pydantics(function := schema["function"]["function"]):
            name = name_of(function)
            self.leave(name if "." in name and "<" not in name else f"{self.place} ({name})", "it is a validator in Python")
        described = super().generate_inner(schema)
        if schema.get("strict") and schema["type"] in ("int", "float", "bool"):
            hinted(described, isStrict=True)
        if described.get("format") == "password":
            hinted(described, builder="secret")
        if is_named and (left := self.left_behind.pop()):
            target = self.resolve_ref_schema(described)
            hinted(target, leftBehind={**target.get(HINT, {}).get("leftBehind", {}), **left})
        return described

    def handle_invalid_for_json_schema(self, schema: Any, error_info: str) -> Schema:
        self.leave(self.place, "its type has no JSON Schema, so any value is taken")
        return {}

    def _named_required_fields_schema(self, named_required_fields: Any) -> Schema:
        def noting_place() -> Any:
            owner = self.owner
            for field in named_required_fields:
                self.place = f"{owner}.{field[0]}"
                yield field

        return super()._named_required_fields_schema(noting_place())

    def model_schema(self, schema: Any) -> Schema:
        model, outer = schema["cls"], self.owner
        self.owner = self.place = model.__name__
        described = super().model_schema(schema)
        self.owner = outer
        decorators = model.__pydantic_decorators__
        for group in (decorators.field_serializers, decorators.model_serializers, decorators.computed_fields):
            for name in group:
                self.leave(f"{model.__name__}.{name}", "it is a serializer or computed field in Python")
        if not is_pydantics(model.model_post_init):
            self.leave(name_of(model.model_post_init), "it is code in Python")
        if schema.get("root_model"):
            return described
        config = model.model_config
        strings = {**string_options(config, "str_"), **renamed(config, LENGTHS, "str_")}
        settings = renamed(config, {"frozen": "frozen", "validate_assignment": "validateAssignment"})
        settings |= renamed(config, {"coerce_numbers_to_str": "coerceNumbersToString"})
        if config.get("strict"):
            self.leave(f"{model.__name__} (strict)", "parse with the option strict, from JSON text")
        names, aliases = self.keys_of(model)
        parent = next((base for base in model.__bases__ if base in MODELS), None)
        return hinted(
            described,
            builder="model",
            config={**settings, **({"strings": strings} if strings else {})},
            names=names,
            aliases=aliases,
            inherited=[key for key, name in names.items() if name not in inspect.get_annotations(model)],
            parent=parent and self.generate_inner(parent.__pydantic_core_schema__).get("$ref"),
        )

    def keys_of(self, model: Any) -> tuple[Schema, Schema]:
        """Each field's name in Python, and its alias where that is more than one key, by its key in the schema."""
        names, aliases = {}, {}
        by_name = model.model_config.get("populate_by_name") or model.model_config.get("validate_by_name")
        for name, field in model.model_fields.items():
            given = field.validation_alias or name
            choices = given.choices if isinstance(given, AliasChoices) else [given]
            keys = [choice for choice in choices if isinstance(choice, str)]
            if len(keys) < len(choices):
                self.leave(f"{model.__name__}.{name} (AliasPath)", "give the field .alias({ path })")
            keys = list(dict.fromkeys([*keys, name] if by_name or not keys else keys))
            names[keys[0]] = name
            output = field.serialization_alias or name
            if keys != [output]:
                aliases[keys[0]] = {"input": keys if len(keys) > 1 else keys[0], "output": output}
        return names, aliases

    def default_schema(self, schema: Any) -> Schema:
        place, factory = self.place, schema.get("default_factory")
        described = super().default_schema(schema)
        if factory in (list, set, frozenset, tuple, dict):
            return {**described, "default": {} if factory is dict else []}
        if factory:
            self.leave(f"{place} (default_factory)", "it is code in Python, so the field is optional")
        return described

    def built(self, builder: str, schema: Any, described: Schema, **options: Any) -> Schema:
        bounds = {name: self.encode_default(bound) for name, bound in renamed(schema, BOUNDS).items()}
        if schema.get("now_op") or schema.get("tz_constraint") not in (None, "aware") or (builder == "datetime" and bounds):
            self.leave(f"{self.place} (bounds or zone)", "add a check for it")
            bounds = {}
        return hinted(described, builder=builder, options={**bounds, **options})

    def decimal_schema(self, schema: Any) -> Schema:
        step = {"multipleOf": str(schema["multiple_of"])} if "multiple_of" in schema else {}
        return self.built("decimal", schema, super().decimal_schema(schema), **renamed(schema, DIGITS), **step)

    def datetime_schema(self, schema: Any) -> Schema:
        zone = {"requireZone": True} if schema.get("tz_constraint") == "aware" else {}
        return self.built("datetime", schema, super().datetime_schema(schema), **zone)

    def date_schema(self, schema: Any) -> Schema:
        return self.built("date", schema, super().date_schema(schema))

    def time_schema(self, schema: Any) -> Schema:
        return self.built("time", schema, super().time_schema(schema))

    def timedelta_schema(self, schema: Any) -> Schema:
        return self.built("duration", schema, super().timedelta_schema(schema))

    def uuid_schema(self, schema: Any) -> Schema:
        return self.built("uuid", schema, super().uuid_schema(schema), **renamed(schema, {"version": "version"}))

    def bytes_schema(self, schema: Any) -> Schema:
        encoding = {"base64": "base64url", "hex": "hex"}.get(self._config.val_json_bytes, "utf8")
        return self.built("bytes", schema, super().bytes_schema(schema), encoding=encoding, **renamed(schema, LENGTHS))

    def url_schema(self, schema: Any) -> Schema:
        if schema.get("allowed_schemes") == ["http", "https"] and schema.get("max_length") == 2083:
            return self.built("httpUrl", schema, super().url_schema(schema))
        return self.built("url", schema, super().url_schema(schema), **renamed(schema, {"allowed_schemes": "schemes"}))

    def str_schema(self, schema: Any) -> Schema:
        return hinted(super().str_schema(schema), options=string_options(schema))

    def literal_schema(self, schema: Any) -> Schema:
        return hinted(super().literal_schema(schema), builder="literal")

    def set_schema(self, schema: Any) -> Schema:
        return hinted(super().set_schema(schema), builder="set")

    def frozenset_schema(self, schema: Any) -> Schema:
        return hinted(super().frozenset_schema(schema), builder="set")

    def dict_schema(self, schema: Any) -> Schema:
        described = super().dict_schema(schema)
        keys = schema.get("keys_schema", {"type": "any"})
        if keys["type"] == "int":
            return hinted(described, builder="intKeys")
        # pydantic writes a pattern for the keys as patternProperties, which lets other keys pass.
        return {**described, "additionalProperties": False} if "patternProperties" in described else described


def models_in(module: Any) -> list[Any]:
    """The models that a module declares or imports, but for generic ones that still lack their arguments."""
    return list(
        dict.fromkeys(
            value
            for value in vars(module).values()
            if isinstance(value, type)
            and issubclass(value, BaseModel)
            and not is_pydantics(value)
            and not value.__pydantic_generic_metadata__["parameters"]
        )
    )


# Whatever the module prints must not get into the schema.
output = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)
sys.path[0] = os.getcwd()
try:
    MODELS = models_in(importlib.import_module(sys.argv[1]))
except ModuleNotFoundError as error:
    sys.exit(f"{error}. Run the command in the folder that Python imports it from.")
if not MODELS:
    sys.exit("The module has no pydantic model.")
_, document = models_json_schema([(model, "validation") for model in MODELS], schema_generator=Describer)
with output:
    json.dump(document, output)
