// The build puts the text of these files into the bundles, so that an executable has them too.
declare module '*.sty' {
  const text: string
  export default text
}
declare module '*.dbx' {
  const text: string
  export default text
}
