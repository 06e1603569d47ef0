/** A file that the build turns into a string: a deflated binary in base 64, or a worker's script. */
declare const text: string;
export default text;
