import { type Infer, Model, t, typeOf, type Wire } from '@modelcast/core'
import { describe, expectTypeOf, it } from 'vitest'
import { adapt, adapted, withValidation } from '../index'

class File {
  #reads = 0

  constructor(
    public name: string,
    readonly size: number,
  ) {}

  read(): number {
    return ++this.#reads
  }
}

const CheckedFile = adapt(File, { name: t.string(), size: t.int() })

describe('adapt', () => {
  it('gives a type whose values are the original class', () => {
    expectTypeOf(CheckedFile.parse({})).toEqualTypeOf<File>()
    expectTypeOf<Infer<typeof CheckedFile>>().toEqualTypeOf<File>()
    expectTypeOf(t.array(CheckedFile.nullable()).parse([])).toEqualTypeOf<(File | null)[]>()
    expectTypeOf<Wire<typeof CheckedFile>>().toEqualTypeOf<{ name: string; size: number }>()
  })

  it('gives a constructor with the parameters of the original', () => {
    expectTypeOf<ConstructorParameters<typeof CheckedFile>>().toEqualTypeOf<[string, number]>()
    expectTypeOf(withValidation(CheckedFile, false, () => new CheckedFile('a', 1))).toEqualTypeOf<File>()
  })

  it('nests in a model, as an instance or an init object', () => {
    class Folder extends Model({ file: CheckedFile, others: t.array(CheckedFile).default([]) }) {}
    expectTypeOf(new Folder({ file: new File('a', 1) }).file).toEqualTypeOf<File>()
    new Folder({ file: { name: 'a', size: 1 }, others: [{ name: 'b', size: 2 }] })
    // @ts-expect-error size is required
    new Folder({ file: { name: 'a' } })
  })

  it('refuses fields that do not match the class', () => {
    // @ts-expect-error a number is no name
    adapt(File, { name: t.int(), size: t.int() })
    // @ts-expect-error no such property
    adapt(File, { name: t.string(), size: t.int(), owner: t.string() })
    // @ts-expect-error the class always has a size
    adapt(File, { name: t.string(), size: t.int().optional() })
    // @ts-expect-error misspelt
    adapt(File, { name: t.string(), size: t.int() }, { extras: 'forbid' })
  })

  it('asks for create where the constructor cannot be given the fields', () => {
    class Pool {
      readonly size: number
      constructor(options: { size: number }) {
        this.size = options.size
      }
    }
    // @ts-expect-error it takes an object
    adapt(Pool, { size: t.int() })
    const CheckedPool = adapt(Pool, { size: t.int() }, { create: (values) => new Pool(values) })
    expectTypeOf(new CheckedPool({ size: 1 })).toEqualTypeOf<Pool>()
    // @ts-expect-error it must give a Pool
    adapt(Pool, { size: t.int() }, { create: () => new Date() })

    class Token {
      private constructor(readonly text: string) {}
      static of(text: string): Token {
        return new Token(text)
      }
    }
    // @ts-expect-error it is private
    adapt(Token, { text: t.string() })
    expectTypeOf(
      adapt(Token, { text: t.string() }, { create: ({ text }) => Token.of(text) }).parse({}),
    ).toEqualTypeOf<Token>()
  })

  it('lets a child leave out the fields that it inherits', () => {
    class Image extends File {
      constructor(
        name: string,
        size: number,
        public format: 'png' | 'gif',
      ) {
        super(name, size)
      }
    }
    const CheckedImage = adapt(Image, { format: t.literal('png') })
    class Page extends Model({ image: CheckedImage }) {}
    expectTypeOf(new Page({ image: { name: 'a', size: 1, format: 'png' } }).image).toEqualTypeOf<Image>()
  })

  it('takes an adapter, a rule, and fields that only postInit gets', () => {
    expectTypeOf(adapt(CheckedFile, { size: t.int({ min: 0 }) }).parse({})).toEqualTypeOf<File>()
    expectTypeOf(CheckedFile.rule(['size'], ({ size }) => size > 0).parse({})).toEqualTypeOf<File>()
    adapt(
      File,
      { name: t.string(), size: t.int(), folder: t.string() },
      {
        initOnly: ['folder'],
        postInit(self, initOnly) {
          expectTypeOf(self).toEqualTypeOf<File>()
          expectTypeOf(initOnly).toEqualTypeOf<{ folder: string }>()
        },
      },
    )
  })
})

describe('@adapted', () => {
  it('leaves the class as it is', () => {
    @adapted({ name: t.string(), parent: t.lazy<Tag>(() => Tag).optional() })
    class Tag {
      constructor(
        public name: string,
        public parent?: Tag,
      ) {}
    }
    expectTypeOf(typeOf(Tag).parse({})).toEqualTypeOf<Tag>()
  })

  it('refuses fields that do not match the class', () => {
    // @ts-expect-error a number is no name
    @adapted({ name: t.int() })
    class Mistyped {
      name = ''
    }
    // @ts-expect-error no such property
    @adapted({ title: t.string() })
    class Misnamed {
      name = ''
    }
    expectTypeOf(new Mistyped()).toEqualTypeOf<Misnamed>()
  })
})
