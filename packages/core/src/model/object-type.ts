import type { TypeObject } from '../declare/type'
import type { HasDef } from '../def/def'
import { type Declaration, describeObject } from './declaration'

/** What a `t.object` is declared with. */
export type ObjectDeclaration = Pick<Declaration, 'fields' | 'config' | 'rules'>

/** The class of an object's type, with or without methods. */
export type ObjectClass = new (declaration: ObjectDeclaration) => HasDef

/** Makes that class on top of the class of other types. */
export function objectClass(Parent: typeof TypeObject): ObjectClass {
  return class ObjectType extends Parent {
    readonly fields: Declaration['fields']

    constructor(declaration: ObjectDeclaration) {
      super(describeObject(declaration))
      this.fields = declaration.fields
    }
  }
}
