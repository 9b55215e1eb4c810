import { accidentalExtra } from './accidental-extra'
import { aliasCollision } from './alias-collision'
import { anyField } from './any-field'
import { asyncCheck } from './async-check'
import { computedMissing } from './computed-missing'
import { constructorShape } from './constructor-shape'
import { exposedField } from './exposed-field'
import { extraField } from './extra-field'
import { fieldShadowed } from './field-shadowed'
import { fromAttributes } from './from-attributes'
import { frozenClassField } from './frozen-class-field'
import { impossibleConstraint } from './impossible-constraint'
import { incompatibleOverride } from './incompatible-override'
import { invalidLiteral } from './invalid-literal'
import { lazyTarget } from './lazy-target'
import type { Rule } from './rule'
import { spreadModel } from './spread-model'
import { syncParse } from './sync-parse'
import { undescribedField } from './undescribed-field'
import { unhashable } from './unhashable'
import { wrongKey } from './wrong-key'

/** Every rule, in the order of their codes. */
export const RULES: readonly Rule[] = [
  fieldShadowed,
  invalidLiteral,
  impossibleConstraint,
  wrongKey,
  aliasCollision,
  extraField,
  incompatibleOverride,
  unhashable,
  frozenClassField,
  fromAttributes,
  anyField,
  computedMissing,
  asyncCheck,
  constructorShape,
  lazyTarget,
  undescribedField,
  syncParse,
  accidentalExtra,
  spreadModel,
  exposedField,
]
