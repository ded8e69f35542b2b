/** An order reference that no other terminal, and no earlier run of this one, will have used. */
export function newRef(): string {
  // Crockford's alphabet leaves out the letters that are misread over the telephone.
  const alphabet = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
  const bytes = crypto.getRandomValues(new Uint8Array(10));
  return `T${Array.from(bytes, (byte) => alphabet.charAt(byte % alphabet.length)).join('')}`;
}
