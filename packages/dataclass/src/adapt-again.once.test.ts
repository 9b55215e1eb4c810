import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { configure, t } from '@modelcast/core'
import { expect, it, onTestFinished } from 'vitest'
import { adapt } from './index'

function stackDepth() {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = Infinity
  const { stack } = new Error()
  Error.stackTraceLimit = stackTraceLimit
  return stack.split('\n').length
}

it.each([
  ['the class', (File) => File],
  ['the last adapter', (_, last) => last],
])('adapting %s 10,000 times gets no deeper, and keeps no earlier adapter alive', async (_, subject) => {
  // As an application has it: a type that is used once is not compiled.
  configure({ compile: 'auto' })
  onTestFinished(() => configure({ compile: true }))
  const depths = []
  class File {
    constructor(size) {
      this.size = size
      if (size % 1000 === 1) depths.push(stackDepth())
    }
  }
  const defs = []
  let last = adapt(File, { size: t.int() })
  for (let size = 1; size <= 10_000; size++) {
    last = adapt(subject(File, last), { size: t.int({ max: size }) })
    if (last.parse({ size }).size !== size) expect.unreachable()
    defs.push(new WeakRef(last.def))
  }
  expect([depths.length, new Set(depths).size]).toEqual([10, 1])

  // A WeakRef holds its target until the present task ends.
  await setImmediate()
  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()
  expect(defs.filter((def) => def.deref()).length).toBeLessThan(10)
  expect(last.parse({ size: 0 })).toBeInstanceOf(File)
})
