import { array, int, Model, object, string } from 'modelcast/mini'

export class Post extends Model(
  { id: int(), tags: array(string()), size: object({ width: int() }) },
  { frozen: true },
) {
  get title(): string {
    return `Post ${this.id}`
  }
}
