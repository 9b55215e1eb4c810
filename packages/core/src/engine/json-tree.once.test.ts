import { expect, it, vi } from 'vitest'
import { Model, t } from '../index'
import { tierFor } from './entry'
import { parseJsonTree } from './json-tree'
import { FROM_JSON } from './mode'

it('runs the full parser on a small tree only if that is not valid as it stands', () => {
  class Point extends Model({ x: t.int() }) {}
  const read = (value) => parseJsonTree(Point.def, { value, numbers: undefined, prunedFrom: undefined }, undefined).data
  read({ x: 0 })
  const parse = vi.spyOn(tierFor(Point.def, FROM_JSON), 'parse')
  expect(read({ x: 1 })).toStrictEqual(new Point({ x: 1 }))
  expect(parse).not.toHaveBeenCalled()
  expect(read({ x: '2' })).toStrictEqual(new Point({ x: 2 }))
  expect(parse).toHaveBeenCalledOnce()
})
