#!/usr/bin/env python3
"""Record FastAPI's 422 answers to bad request bodies, one case a line.

Usage: record_fastapi.py > fastapi.jsonl   (needs FastAPI 0.136 and httpx, on Python 3.13 or later)

A case is {type, body, detail}: the text that was sent, and the type, loc and ctx of each error. Union labels are dropped.
"""
import json
from typing import Any

from fastapi import FastAPI
from fastapi.testclient import TestClient

from generate import ID, T, build, data_paths


def model(config: dict = {}, **fields: dict) -> dict:
    return T('model', fields={n: f if 'type' in f else {'type': f} for n, f in fields.items()}, config=config)


def limited(kind: str, of: Any = None, **options: Any) -> dict:
    return T(kind, options=options, **({'of': of} if of else {}))


def pets(**tag: Any) -> dict:
    members = [model(kind={'type': T('literal', values=[name]), **tag}, age=INT) for name in ('cat', 'dog', "o'possum")]
    return T('union', members=members, discriminator='kind')


INT, TEXT = T('int'), T('string')
POINT = model(x=INT, y=INT)
# The type of one field, and wrong values for it.
FIELDS = [
    (TEXT, [1, None, []]),
    (limited('string', minLength=2, maxLength=3), ['a', 'abcd', '😀']),
    (limited('string', pattern='^[a-z/]+$'), ['A1']),
    (INT, ['x', 1.5, None, {}]),
    (limited('int', min=0, max=10), [-1, 11]),
    (limited('int', gt=0, lt=10, multipleOf=2), [0, 10, 3]),
    (limited('bigint', min=1, max=1000, multipleOf=2), [0, 1002, 3]),
    (limited('number', gt=0.5, max=10), [0.5, 10.5, 'x', 'NaN', None]),
    (T('boolean'), ['maybe', 2, None]),
    (T('uuid'), [1, 'abc', ID[:-1]]),
    (limited('uuid', version=1), [ID]),
    (T('datetime'), ['soon', '2032-13-01T00:00:00Z', None]),
    (limited('datetime', min='2030-01-01T00:00:00Z', max='2040-01-01T00:00:00.500Z'), ['2029-01-01T00:00:00Z', '2041-01-01T00:00:00Z']),
    (T('date'), ['2032-06-21T12:00:00', '2023-02-29', []]),
    (limited('date', gt='2030-01-01'), ['2030-01-01']),
    (T('time'), ['25:00', None]),
    (limited('time', lt='12:30:00'), ['13:00']),
    (T('duration'), ['long', None]),
    (limited('duration', min='PT1H', max='P2DT30M1.5S'), ['PT1M', 'P3D']),
    (T('decimal'), ['1,5', None, 'NaN']),
    (limited('decimal', maxDigits=5, decimalPlaces=2), ['123456', '1.234', '1234.5']),
    (limited('decimal', min=1, lt=9.5, multipleOf=0.5), ['0.5', '9.5', '1.2']),
    (T('httpUrl'), [1, 'example.com', 'ftp://example.com', 'https://example.com/' + 'a' * 2083]),
    (T('ip'), ['1.2.3']),
    (T('ipv4'), ['::1']),
    (T('literal', values=['a']), ['b']),
    (T('literal', values=['a', "it's", 'say "hi"', 'é\n\\', 'long ' * 20]), ['b']),
    (T('literal', values=[1, True, None]), ['b']),
    (T('enum', values=['red', 'green', 'blue']), ['RED', 1]),
    (T('enum', values=[10, 20]), [30]),
    (T('array', of=INT), ['x', {}, [1, 'x', None]]),
    (limited('array', INT, minLength=2, maxLength=3), [[1], [1, 2, 3, 4]]),
    (limited('set', INT, minLength=2, maxLength=3), [1, [1, 1], [1, 2, 3, 4, 5]]),
    (limited('record', INT, minLength=1, maxLength=2), [[], {}, {'a': 'x'}, {'a': 1, 'b': 2, 'c': 3}]),
    (T('tuple', items=[INT, TEXT]), ['x', [1], [1, 'a', 2]]),
    (T('map', key=limited('int', min=1), of=INT), [{'x': 1}, {'0': 'y'}]),
    (T('refused'), [1]),
    (POINT, [1, 'x', [], None, {}, {'x': 'a', 'y': 1}]),
    (T('nullable', of=POINT), [1]),
    (T('array', of=POINT), [[{'x': 1}, 2]]),
    (T('union', members=[INT, T('boolean')]), ['x', []]),
    (pets(), [1, {}, {'kind': 'fox'}, {'kind': 7}, {'kind': None}, {'kind': 'cat', 'age': 'x'}]),
    (pets(alias='Kind'), [{}, {'Kind': 'fox'}]),
]
BROKEN_JSON = ['{', '{"x"', '{"x":', '{"x": 1', '{"x": 1,', '{"x": 1,}', '[1,]', '[1 2]', '{x: 1}', "{'x': 1}", '{"x" 1}', ' ',
               '{"x": tru}', '{"x": tru', '{"x": -', '{"x": 01}', '{"x": 1.}', '{"x": 1e+}', '{"x": 1.', '{"x": "a', '{"x', '{"x": "a\\',
               '{"x": "a\nb"}', '{"x": "\\q"}', '{"x": "\\u12"}', '{"x": 1} x', '{"x": 1}{}', '{"😀é": 1,\r\n  "y": ?}', '// c\n{}', 'x=1&y=2']
BODIES = [(model(v=spec), json.dumps({'v': value})) for spec, values in FIELDS for value in values]
BODIES += [(POINT, text) for text in ['{}', '[]', '1', '"x"', 'null', '', *BROKEN_JSON]]
BODIES += [(model({'extra': 'forbid'}, userId={'type': INT, 'alias': 'user-id'}), '{"userId": 1, "a b": 2}')]


def answer(spec: dict, body: str) -> list:
    app = FastAPI()

    @app.post('/')
    def receive(value: build(spec)) -> None: ...

    response = TestClient(app).post('/', content=body.encode(), headers={'content-type': 'application/json'})
    assert response.status_code == 422, (spec, body, response.status_code)
    return [described(spec, error) for error in response.json()['detail']]


def described(spec: dict, error: dict) -> dict:
    where, *path = error['loc']
    loc = [where, *(path if error['type'] == 'json_invalid' else data_paths(spec, tuple(path)))]
    return {'type': error['type'], 'loc': loc, **({'ctx': error['ctx']} if 'ctx' in error else {})}


if __name__ == '__main__':
    for spec, body in BODIES:
        print(json.dumps({'type': spec, 'body': body, 'detail': answer(spec, body)}, ensure_ascii=False, separators=(',', ':')))
