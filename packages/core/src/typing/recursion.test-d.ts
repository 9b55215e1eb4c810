import { describe, expectTypeOf, it } from 'vitest'
import { Model, t, type Wire } from '../index'

describe('recursion', () => {
  it('lets a model name itself', () => {
    class Node extends Model({
      name: t.string(),
      children: t.array(t.lazy<Node>(() => Node)).default([]),
      next: t
        .lazy<Node>(() => Node)
        .nullable()
        .default(null),
    }).rule(['name'], ({ name }): boolean => name !== '') {
      size(): number {
        return this.children.reduce((sum, child) => sum + child.size(), 1)
      }
    }
    const tree = new Node({ name: 'a', children: [{ name: 'b', children: [{ name: 'c' }] }] })
    expectTypeOf(tree.children).toEqualTypeOf<Node[]>()
    expectTypeOf<Wire<Node>['children'][number]['children'][number]['name']>().toBeString()
    // @ts-expect-error the wrong type, two levels down
    new Node({ name: 'a', children: [{ name: 'b', children: [{ name: 1 }] }] })
  })

  it('lets two models name each other', () => {
    class Author extends Model({ books: t.array(t.lazy<Book>(() => Book)) }) {}
    class Book extends Model({ title: t.string(), author: Author.optional() }) {}
    expectTypeOf(Author.parse({}).books[0]?.author).toEqualTypeOf<Author | undefined>()
    new Book({ title: 'a', author: { books: [{ title: 'b' }] } })
  })

  it('works through a tagged union', () => {
    class Leaf extends Model({ kind: t.literal('leaf') }) {}
    class Pair extends Model({
      kind: t.literal('pair'),
      parts: t.array(t.union([Leaf, t.lazy<Pair>(() => Pair)], { discriminator: 'kind' })),
    }) {}
    expectTypeOf(Pair.parse({}).parts).toEqualTypeOf<(Leaf | Pair)[]>()
  })
})
