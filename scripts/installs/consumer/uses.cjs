// A real use of each package. Each is given the package, core, and the function that loaded them.
const assert = require('node:assert/strict')
const { spawnSync } = require('node:child_process')
const { writeFileSync } = require('node:fs')

/** @type {Record<string, (api: any, core: any, load: (name: string) => any) => void | Promise<void>>} */
const USES = {
  async '@modelcast/core'({ Model, ValidationError, copy, equals, t }, _, load) {
    class User extends Model({ id: t.int({ gt: 0 }), signedUp: t.datetime().alias('signed_up') }) {}
    const user = User.parse({ id: '7', signed_up: '2032-06-21T12:00Z' })
    assert.equal(JSON.stringify(user), '{"id":7,"signed_up":"2032-06-21T12:00:00.000Z"}')
    assert.ok(equals(copy(user), user))
    assert.throws(() => copy(user, { update: { id: 0 } }), ValidationError)
    const mini = await load('@modelcast/core/mini')
    assert.equal(mini.array(User).parse([{ id: 1, signed_up: 0 }])[0].id, 1)
  },

  '@modelcast/json'({ fromJson, toJson }, { Model, t }) {
    class Tweet extends Model({ id: t.bigint() }) {}
    assert.equal(toJson(fromJson(Tweet, '{"id": 9007199254740993}')), '{"id":"9007199254740993"}')
  },

  '@modelcast/json-schema'({ jsonSchema }, { Model, t }) {
    class User extends Model({ name: t.string({ minLength: 1 }), age: t.int().optional() }) {}
    const { required, properties } = jsonSchema(User)
    assert.deepEqual([required, properties.name.minLength], [['name'], 1])
  },

  '@modelcast/dataclass'({ Dataclass, asTuple, compare }, { t }) {
    class Point extends Dataclass(
      { x: t.number(), y: t.number().default(0) },
      { positional: ['x', 'y'], order: true },
    ) {}
    assert.deepEqual(asTuple(Point.parse(['1'])), [1, 0])
    assert.ok(compare(new Point(1, 2), new Point(1, 3)) < 0)
  },

  '@modelcast/frozen'({ HashSet }, { Model, t }) {
    class Tag extends Model({ name: t.string() }, { frozen: true }) {}
    assert.equal(new HashSet(['a', 'b', 'a'].map((name) => new Tag({ name }))).size, 2)
  },

  '@modelcast/settings'({ loadSettings }, { t }) {
    const Settings = t.object({ db: t.object({ port: t.int() }) })
    assert.deepEqual(loadSettings(Settings, { env: { DB__PORT: '1' }, envFiles: ['none.env'] }), { db: { port: 1 } })
  },

  '@modelcast/locales'({ de }, { t }) {
    assert.equal(t.int().safeParse('x', { messages: de }).issues[0].message, 'Geben Sie eine ganze Zahl ein')
  },

  '@modelcast/types'({ Temporal, t }, { Model }) {
    const fields = { due: t.date(), wait: t.duration(), total: t.decimal({ decimalPlaces: 2 }), to: t.email() }
    class Invoice extends Model(fields) {}
    const invoice = Invoice.parse({ due: '2032-06-21', wait: 90, total: 0.1, to: 'ada@XN--BCHER-KVA.example' })
    assert.ok(invoice.due instanceof (globalThis.Temporal ?? Temporal).PlainDate)
    assert.equal(invoice.total.plus('0.2').toString(), '0.3')
    assert.equal(
      JSON.stringify(invoice),
      '{"due":"2032-06-21","wait":"PT1M30S","total":"0.10","to":"ada@bücher.example"}',
    )
  },

  async '@modelcast/testing'({ arbitrary }, { Model, t }, load) {
    class Die extends Model({ pips: t.int({ min: 1, max: 6 }) }) {}
    const dice = (await load('fast-check')).sample(arbitrary(Die), { seed: 1, numRuns: 200 })
    assert.ok(dice.every((die) => die instanceof Die))
    assert.deepEqual([...new Set(dice.map(({ pips }) => pips))].sort(), [1, 2, 3, 4, 5, 6])
  },

  async '@modelcast/typecheck'(plugin, _, load) {
    assert.equal(typeof (plugin.default ?? plugin), 'function')
    assert.equal(typeof (await load('@modelcast/typecheck/service')).withModelcast, 'function')
    const { status, stdout } = spawnSync('node_modules/.bin/modelcast-check', ['-p', 'mistaken'], { encoding: 'utf8' })
    assert.match(stdout, /alias-collision/)
    assert.equal(status, 1)
  },

  '@modelcast/cli'() {
    writeFileSync('point.ts', "import { t } from '@modelcast/core'\nexport const Point = t.object({ x: t.int() })")
    const { stdout } = spawnSync('node_modules/.bin/modelcast', ['schema', 'point.ts'], { encoding: 'utf8' })
    assert.deepEqual(JSON.parse(stdout).required, ['x'])
  },

  async '@modelcast/fastify'({ modelcastPlugin }, { Model, t }, load) {
    const Page = Model({ limit: t.int() })
    const app = (await load('fastify')).fastify()
    await app.register(modelcastPlugin)
    app.get('/', { schema: { querystring: Page, response: { 200: Page } } }, ({ query }) => query)
    // `app.inject` needs a package that CommonJS can load only with Node's `require` of ESM.
    const origin = await app.listen({ host: '127.0.0.1', port: 0 })
    assert.equal(await (await fetch(`${origin}/?limit=7&other=1`)).text(), '{"limit":7}')
    await app.close()
  },

  async '@modelcast/nestjs'({ ModelPipe }, { Model, t }) {
    const parse = (limit) =>
      new ModelPipe().transform({ limit }, { type: 'query', metatype: Model({ limit: t.int() }) })
    assert.equal((await parse('7')).limit, 7)
    await assert.rejects(parse('x'), { status: 400 })
  },

  async '@modelcast/ai'(_, { Model, t }, load) {
    class Trip extends Model({ leaves: t.datetime() }) {}
    const { aiTool } = await load('@modelcast/ai/vercel')
    const tool = aiTool({ input: Trip, execute: (/** @type {any} */ trip) => trip.leaves.getUTCFullYear() })
    assert.equal(await tool.execute({ leaves: '2032-06-21T12:00Z' }, {}), 2032)
    const server = new (await load('@modelcontextprotocol/server')).McpServer({ name: 'trips', version: '1.0.0' })
    const { mcpTool } = await load('@modelcast/ai/mcp')
    assert.ok(mcpTool(server, 'plan', { input: Trip }, String).enabled)
  },

  // Nothing else is loaded first, as the default entry would put in every feature.
  'modelcast/mini'({ Model, DefinitionError, frozen, fromJson, int, optional, string, use }) {
    class Tag extends Model({ id: int(), name: optional(string()) }) {}
    assert.equal(fromJson(Tag, '{"id":"7"}').id, 7)
    assert.equal(int().optional, undefined)
    const declareFrozen = () => Model({ id: int() }, { frozen: true })
    assert.throws(() => declareFrozen().parse({ id: 1 }), /use\(frozen\)/)
    use(frozen)
    assert.ok(Object.isFrozen(declareFrozen().parse({ id: 1 })))
    // On Node, it checks declarations.
    assert.throws(() => int({ minimum: 1 }).parse(1), DefinitionError)
  },

  async modelcast(umbrella, _, load) {
    /** @type {(name: string) => any} */
    const fromUmbrella = (name) => load(name.replace('@modelcast/core', 'modelcast'))
    for (const name of ['core', 'json', 'json-schema', 'dataclass', 'frozen', 'types']) {
      await USES[`@modelcast/${name}`](umbrella, umbrella, fromUmbrella)
    }
    const t = await load('modelcast/t')
    assert.deepEqual([t.int, t.decimal], [umbrella.t.int, umbrella.t.decimal])
  },
}

/**
 * @param {string} name
 * @param {(name: string) => any} load
 */
exports.use = async (name, load) => {
  // These have no main entry.
  const api = ['@modelcast/cli', '@modelcast/ai'].includes(name) ? undefined : await load(name)
  await USES[name](api, name.startsWith('modelcast') ? undefined : await load('@modelcast/core'), load)
  console.log(`used ${name}`)
}
