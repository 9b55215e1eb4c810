import { Model, t } from 'modelcast'

// The declared types decide how the text is read. One tag still makes a
// list, "50" is the literal 50, and near.city or near[city] nests.
export default class Search extends Model({
  q: t.string({ minLength: 1 }),
  tag: t.array(t.string()).default([]),
  size: t.literal(10, 50).default(10),
  open: t.boolean().default(false),
  near: t.object({ city: t.string(), km: t.int({ max: 100 }) }).optional(),
}) {}

// The input can also be a whole address. In code, name the source:
const query = new URLSearchParams('q=tea&tag=green')
console.log(Search.parse(query, { source: 'query' }))
