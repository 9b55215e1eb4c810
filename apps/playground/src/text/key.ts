/** A key as an object literal would have it: in quotes, unless it is a name. */
export function keyText(key: string): string {
  return /^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? key : JSON.stringify(key)
}
