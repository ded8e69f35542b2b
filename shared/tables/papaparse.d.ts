// The published types bring in Node's, which must stay out of code that the renderer shares.
declare module 'papaparse' {
  interface Parsed {
    data: string[][];
    errors: { code: string; row: number }[];
    meta: { cursor: number };
  }

  const Papa: {
    Parser: new (config: { delimiter: string; newline: string }) => {
      parse(text: string, baseIndex: number, ignoreLastRow: boolean): Parsed;
    };
  };
  export default Papa;
}
