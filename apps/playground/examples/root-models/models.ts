import { Model, RootModel, t } from 'modelcast'

// Fields are plain values, so sharing them is a spread, or a reused type.
const Slug = t.string({ pattern: /^[a-z]+(-[a-z]+)*$/, maxLength: 40 })
const stamped = { id: t.uuid(), created: t.datetime() }

// A root model wraps one value, and is that value on the wire.
class Tags extends RootModel(t.array(Slug, { unique: true })) {
  get hashtags(): string {
    return this.root.map((tag) => `#${tag}`).join(' ')
  }
}

class Author extends Model({ ...stamped, handle: Slug }) {}

class Article extends Model({
  ...stamped,
  slug: Slug,
  author: Author,
  tags: Tags,
}) {}

export default class Feed extends RootModel(t.array(Article)) {}

console.log(new Tags(['waffles', 'how-to']).hashtags)
