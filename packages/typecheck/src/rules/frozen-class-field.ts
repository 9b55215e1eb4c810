import { nameNodeOf } from '../compiler/syntax'
import { lineageOf, membersOf } from '../reading/lineage'
import type { Rule } from './rule'

/** A public class field on a frozen model, which is frozen before the field can be set. */
export const frozenClassField: Rule = {
  name: 'frozen-class-field',
  code: 770009,
  model(node, shape, { c, report }) {
    if (shape.setting('frozen') !== true) return
    for (const { name, sort, node: member } of membersOf(c, node)) {
      if (sort !== 'class field' || shape.fields.has(name)) continue
      report(
        nameNodeOf(member),
        `${shape.name}.${name}: a frozen model cannot have a public class field. Use #${name}, a getter or a model field.`,
      )
    }
  },
  declaration({ call, shape, parent, name }, { c, report }) {
    if (!parent || shape.setting('frozen') !== true || parent.shape.setting('frozen')) return
    for (const member of lineageOf(c, parent.node).flatMap((owner) => membersOf(c, owner))) {
      if (member.sort !== 'class field' || shape.fields.has(member.name)) continue
      report(
        nameNodeOf(call.expression),
        `${name} is frozen, but inherits the public class field ${member.name} from ${parent.shape.name}. Make that #${member.name} or a getter.`,
      )
    }
  },
}
