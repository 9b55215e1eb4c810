// The package ships no declarations.
declare module 'punycode.js' {
  const punycode: { toUnicode(domain: string): string }
  export default punycode
}
