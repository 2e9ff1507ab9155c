import { type Split, tokenRules } from '../token-rules.js';
import { EMPTY_HASH, extendHash, withRoom } from './term-table.js';

const UNKNOWN = 0;
const JOINED = 1;
const ALONE = 2;
const GAP = 3;
const SPACE = 0x20;
const CODE_POINTS = 0x110000;

/** For each code point that has been met, what it is to a rule. */
const knownRoles: Partial<Record<Split, Uint8Array>> = {};

/** Finds the tokens that Tokenizer does, without making strings. Each scan overwrites the last. */
export class TokenScanner {
  /** The tokens, each followed by a space, so that an n-gram is one stretch. */
  units: Uint16Array = new Uint16Array(0);
  /** Where each token starts in `units`, and where a further one would. */
  starts: Int32Array = new Int32Array(1024);
  hashes: Int32Array = new Int32Array(1024);
  private source: Uint16Array = new Uint16Array(0);
  private sourceBytes: Buffer = Buffer.alloc(0);
  private readonly roles: Uint8Array;
  private readonly joined: RegExp;
  private readonly alone: RegExp;

  constructor(split: Split) {
    knownRoles[split] ??= new Uint8Array(CODE_POINTS);
    this.roles = knownRoles[split];
    this.joined = new RegExp(tokenRules[split].joined, 'v');
    this.alone = new RegExp(tokenRules[split].alone, 'v');
  }

  /** Gives the number of tokens. */
  scan(text: string): number {
    this.load(text);
    const { source, units, roles } = this;
    const { length } = text;
    let count = 0;
    let written = 0;
    let hash = EMPTY_HASH;
    let isOpen = false;
    // The space after the text ends its last token.
    for (let at = 0; at <= length; at++) {
      const unit = source[at];
      let role = roles[unit];
      if (role === JOINED) {
        units[written++] = unit;
        hash = extendHash(hash, unit);
        isOpen = true;
        continue;
      }
      let point = unit;
      if (role === UNKNOWN) {
        point = text.codePointAt(at) ?? SPACE;
        role = roles[point] || this.learnRole(point);
      }
      if (isOpen && role !== JOINED) {
        written = this.endToken(count++, written, hash);
        hash = EMPTY_HASH;
        isOpen = false;
      }
      if (role !== GAP) {
        units[written++] = unit;
        hash = extendHash(hash, unit);
        if (point > 0xffff) {
          units[written++] = source[++at];
          hash = extendHash(hash, source[at]);
        }
        isOpen = role === JOINED;
        if (isOpen) continue;
        written = this.endToken(count++, written, hash);
        hash = EMPTY_HASH;
      } else if (point > 0xffff) {
        at++;
      }
    }
    return count;
  }

  private endToken(token: number, end: number, hash: number): number {
    if (token + 2 > this.starts.length) {
      this.starts = withRoom(this.starts, token + 2);
      this.hashes = withRoom(this.hashes, this.starts.length);
    }
    this.units[end] = SPACE;
    this.hashes[token] = hash;
    this.starts[token + 1] = end + 1;
    return end + 1;
  }

  private load(text: string): void {
    if (text.length >= this.source.length) {
      this.source = new Uint16Array(Math.ceil(1.25 * text.length) + 4096);
      this.sourceBytes = Buffer.from(this.source.buffer);
      this.units = new Uint16Array(2 * this.source.length);
    }
    this.sourceBytes.write(text, 'utf16le');
    this.source[text.length] = SPACE;
  }

  /** A first surrogate stays unknown, as its role depends on the unit after it. */
  private learnRole(point: number): number {
    const character = String.fromCodePoint(point);
    const role = this.joined.test(character) ? JOINED : this.alone.test(character) ? ALONE : GAP;
    if (point < 0xd800 || point > 0xdbff) this.roles[point] = role;
    return role;
  }
}
