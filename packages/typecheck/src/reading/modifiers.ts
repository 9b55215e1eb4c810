import type { Meta, Type } from '@modelcast/core'
import { isPlain } from '@modelcast/core/kit'
import type { Arguments } from './builders'
import { abstain } from './opaque'

/** Applies a modifier. Undefined says that the method is none. */
export function modify(name: string, receiver: () => Type, args: Arguments): Type | undefined {
  switch (name) {
    case 'optional':
    case 'nullable':
    case 'strict':
      return receiver()[name]()
    case 'default':
      return receiver().optional()
    case 'before':
      return receiver().before(abstain)
    case 'after':
      return receiver().after(abstain)
    case 'catch':
      return receiver().catch(abstain)
    case 'checkAsync':
    case 'ruleAsync':
      return receiver().checkAsync(abstain)
    case 'transform':
      return receiver().transform(abstain, args.type(1))
    case 'meta': {
      const meta = args.constant(0)
      const isDescribed = !isPlain(meta) || meta.description !== undefined || meta.schemaExtra !== undefined
      return receiver().meta((isDescribed ? { description: '' } : {}) satisfies Meta)
    }
    // These only refuse more, or have no say in what is taken.
    case 'alias':
    case 'brand':
    case 'messages':
    case 'check':
    case 'encode':
    case 'exclude':
    case 'include':
    case 'readonly':
    case 'rule':
      return receiver()
    default:
      return undefined
  }
}
