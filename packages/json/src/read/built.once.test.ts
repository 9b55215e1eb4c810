import { createRequire } from 'node:module'
import { describe, expect, it } from 'vitest'

// The built packages, since it is the bundler that could drop the step.
const require = createRequire(import.meta.url)
const { t } = require('@modelcast/core')
const { fromJson } = require('../../dist/index.cjs')

describe('the built reader', () => {
  it.each(['1', '12345678901234567890'])('does not leave its text in RegExp.input, with the id %s', (id) => {
    const type = t.object({ id: t.bigint() })
    for (let uses = 0; uses < 40; uses++) {
      fromJson(type, `{"other":"marker","id":${id}}`)
      const { input } = RegExp
      expect(input).not.toContain('marker')
    }
  })
})
