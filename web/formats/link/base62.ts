/** Letters and digits only: chat programs take `_`, `-`, `*` and `~` for markup or punctuation. */
const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** 62^43 is only just above 256^32, so a block wastes almost nothing. */
const BLOCK_BYTES = 32;
const BLOCK_DIGITS = 43;

export function toBase62(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += BLOCK_BYTES) {
    const block = bytes.subarray(start, start + BLOCK_BYTES);
    let value = block.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    for (let left = digitCount(block.length); left > 0; left--, value /= 62n) {
      text += DIGITS[Number(value % 62n)];
    }
  }
  return text;
}

/** Undefined for a text that `toBase62` cannot have written. */
export function fromBase62(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(Math.floor((text.length * BLOCK_BYTES) / BLOCK_DIGITS));
  if (digitCount(bytes.length) !== text.length || /[^0-9A-Za-z]/.test(text)) return undefined;
  for (let block = 0; block * BLOCK_DIGITS < text.length; block++) {
    const digits = [...text.slice(block * BLOCK_DIGITS, (block + 1) * BLOCK_DIGITS)];
    let value = digits.reduceRight((sum, digit) => sum * 62n + BigInt(DIGITS.indexOf(digit)), 0n);
    const end = Math.min(bytes.length, (block + 1) * BLOCK_BYTES);
    for (let i = block * BLOCK_BYTES; i < end; i++, value >>= 8n) bytes[i] = Number(value & 255n);
    if (value !== 0n) return undefined;
  }
  return bytes;
}

function digitCount(byteCount: number): number {
  return Math.ceil((byteCount * BLOCK_DIGITS) / BLOCK_BYTES);
}
