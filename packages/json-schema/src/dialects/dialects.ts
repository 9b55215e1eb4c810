import type { SchemaTarget } from '../options'
import { ANTHROPIC } from './anthropic'
import type { Dialect } from './dialect'
import { DRAFT_07, DRAFT_2020_12 } from './drafts'
import { GEMINI } from './gemini'
import { OPENAI_STRICT } from './openai'
import { OPENAPI_3_0, OPENAPI_3_1 } from './openapi'

/** The dialect of each target. */
export const DIALECTS: Readonly<Record<SchemaTarget, Dialect>> = {
  'draft-2020-12': DRAFT_2020_12,
  'draft-07': DRAFT_07,
  'openapi-3.1': OPENAPI_3_1,
  'openapi-3.0': OPENAPI_3_0,
  'openai-strict': OPENAI_STRICT,
  anthropic: ANTHROPIC,
  gemini: GEMINI,
}
