import * as core from '@modelcast/core'
import * as dataclass from '@modelcast/dataclass'
import * as frozen from '@modelcast/frozen'
import * as json from '@modelcast/json'
import * as jsonSchema from '@modelcast/json-schema'
import * as types from '@modelcast/types'
import { describe, expect, it } from 'vitest'
import root from '../../../package.json'
import typesManifest from '../../types/package.json'
import manifest from '../package.json'
import * as umbrella from '.'

// `export *` drops a name that two packages share, without a word.
const entriesOf = (...modules) => modules.flatMap(Object.entries).filter(([name]) => name !== 't')

describe('the umbrella', () => {
  it('has every export of its six packages, and no other', () => {
    const expected = entriesOf(core, dataclass, frozen, json, jsonSchema, types)
    expect(new Set(entriesOf(umbrella))).toEqual(new Set(expected))
    expect(new Set(entriesOf(umbrella.t))).toEqual(new Set(entriesOf(core.t, types.t)))
  })

  it('is matched by the root package, which stands in for it in an install from git', () => {
    const { name, main, types: declarations, typesVersions, exports, files, sideEffects } = manifest
    expect(root).toMatchObject({ name, main, types: declarations, typesVersions, exports, files, sideEffects })
    expect(root.dependencies).toEqual(typesManifest.dependencies)
  })
})
