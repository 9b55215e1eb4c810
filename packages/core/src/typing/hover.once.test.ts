import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'

const FILE = fileURLToPath(new URL('hovered.ts', import.meta.url)).replaceAll('\\', '/')
const SOURCE = `
import { Model, t } from '../index'

class Address extends Model({ city: t.string() }) {}
class User extends Model({ id: t.int(), home: Address.optional(), friends: t.array(t.lazy<User>(() => User)) }) {}
class Admin extends User.extend({ level: t.int() }) {}

const user = User.parse({})
const admin = Admin.parse({})
const result = User.safeParse({})
const users = t.array(User).parse([])
const home = user.home
const friends = admin.friends
const listType = t.array(User).optional()
new Address({ city: 'Paris' })
`

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    lib: ['lib.es2023.d.ts'],
    types: [],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: () => '1',
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === FILE ? SOURCE : (ts.sys.readFile(file) ?? '')),
})

describe("the editor's hover", () => {
  it.each([
    'const user: User',
    'const admin: Admin',
    'const result: ParseResult<User>',
    'const users: User[]',
    'const home: Address | undefined',
    'const friends: User[]',
    'const listType: Optional<ArrayOf<typeof User>>',
  ])('shows %s', (expected) => {
    const position = SOURCE.indexOf(`${expected.split(':')[0]} =`) + 'const '.length
    expect(ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, position)?.displayParts)).toBe(expected)
  })
})

describe("the editor's go-to-definition", () => {
  it("leads from a key of a constructor's argument to the field", () => {
    const definitions = service.getDefinitionAtPosition(FILE, SOURCE.indexOf("city: 'Paris'"))
    expect(definitions?.map(({ textSpan }) => textSpan.start)).toEqual([SOURCE.indexOf('city: t.string()')])
  })
})
