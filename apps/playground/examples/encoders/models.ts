import { encoder, encoders, Model, t, toJson, typeOf } from 'modelcast'

class Person extends Model({ id: t.int(), name: t.string() }) {}
class Admin extends Person.extend({ accessCode: t.string() }) {}

const ada = new Admin({ id: 1, name: 'Ada', accessCode: '0451' })

export default class Post extends Model(
  {
    title: t.string(),
    author: Person,
    // Turn on subclassFields, in the JSON tab, to write all of this one.
    editor: typeOf(Person).default(() => ada),
    published: t.datetime(),
    // A field's own encoder comes before its model's.
    edited: t
      .datetime()
      .encode((date) => date.toISOString().slice(0, 10), t.string()),
  },
  { encoders: encoders(encoder(Date, (date) => date.getTime(), t.int())) },
) {}

const post = new Post({
  title: 'Opening hours',
  author: ada,
  published: new Date('2032-06-21'),
  edited: new Date('2032-06-22'),
})

// The field is a Person, so an Admin's own fields stay out unless asked.
console.log(toJson(post, { include: ['author'] }))
console.log(toJson(post, { include: ['author'], subclassFields: true }))

// An encoder serves its class and every subclass.
const byId = encoders(encoder(Person, (person) => person.id))
console.log(toJson(post, { include: ['author'], encoders: byId }))
