import { describe, expect, it } from 'vitest'
import { issuesOf } from '../../../../test/outcomes'
import { Model, t } from '../index'

const nested = (levels, wrap, innermost) => Array.from({ length: levels }).reduce(wrap, innermost)

describe('t.lazy', () => {
  it('lets a model hold itself', () => {
    class Node extends Model({ id: t.int(), children: t.array(t.lazy(() => Node)).default([]) }) {}
    expect(Node.parse({ id: 1, children: [{ id: 2 }] }).children[0]).toStrictEqual(new Node({ id: 2 }))
    expect(issuesOf(Node, { id: 1, children: [{ id: 2, children: [{}] }] })).toEqual([
      'missing at children.0.children.0.id',
    ])
  })

  it('lets two models hold each other, and waits for an input before it looks', () => {
    class Author extends Model({ best: t.lazy(() => Book).optional() }) {}
    const unpublished = new Author({})
    class Book extends Model({ author: Author }) {}
    expect(Author.parse({ best: { author: unpublished } }).best).toBeInstanceOf(Book)
  })
})

describe('a recursive union', () => {
  const LEVELS = 60

  /** Both members read `next` before they can tell whether they fit. */
  function countWork(config, innermost) {
    let work = 0
    const counted = t.int().before((input) => {
      if (++work > 100 * LEVELS) throw new Error('The work is not linear')
      return input
    })
    const next = () => t.lazy(() => Either).optional()
    const Either = t.union([
      Model({ next: next(), a: counted }),
      Model({ next: next(), a: counted, b: t.int().optional() }, config),
    ])
    const { issues } = Either.safeParse(nested(LEVELS - 1, (inner) => ({ next: inner, a: 1 }), innermost))
    return { work, issues: issues?.length ?? 0 }
  }

  it('does work in proportion to a valid input', () => {
    expect(countWork({}, { a: 1 })).toEqual({ work: 2 * LEVELS, issues: 0 })
  })

  it('does so for an invalid one, and reports its issue once', () => {
    expect(countWork({}, { a: 'x' })).toEqual({ work: 2 * LEVELS, issues: 1 })
  })

  it.each([
    { strict: true },
    { instances: 'copy' },
    { prepare: (input) => ({ ...input }) },
    { strings: { trim: true } },
  ])('does so when a member has the config %o', (config) => {
    expect(countWork(config, { a: 1 }).work).toBeLessThanOrEqual(4 * LEVELS)
  })

  it('gives each place of a repeated input its own path', () => {
    const Tree = t.union([t.int(), t.array(t.lazy(() => Tree))])
    const bad = [null]
    expect(issuesOf(Tree, [bad, bad]).filter((issue) => issue.startsWith('list_type'))).toEqual([
      'list_type at 0.0',
      'list_type at 1.0',
    ])
  })
})
