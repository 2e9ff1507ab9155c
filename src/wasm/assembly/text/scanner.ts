// Finds the tokens that Tokenizer does, 64 UTF-16 code units at a time.
import { at, withRoom } from '../arrays';
import { roleOf } from './host';

const UNKNOWN = 0;
const JOINED = 1;
const ALONE = 2;
const SPACE: u16 = 0x20;
const BLOCK = 64;
/** Whole blocks and vectors are read, also past the end of a text. */
export const PADDING = 2 * BLOCK;

/** Where the last text's tokens start and end. */
export let starts = new StaticArray<i32>(0);
export let ends = new StaticArray<i32>(0);

const roles = new StaticArray<u8>(0x10000);
/** Bit h of byte l is set when the ASCII character 16h + l is joined. No rule has one that stands alone. */
const asciiJoined = new StaticArray<u8>(16);
for (let unit = 0; unit < 128; unit++)
  if (roleOf(unit) === JOINED) asciiJoined[unit & 15] |= 1 << ((unit >> 4) as u8);

/** Gives the number of tokens. `text` must have room for `PADDING`. */
export function scan(text: StaticArray<u16>, length: i32): i32 {
  for (let place = 0; place < BLOCK; place += 8) v128.store(at(text, length + place), i16x8.splat(SPACE));
  let started = 0;
  let ended = 0;
  let lastJoined: u64 = 0;
  let lastInToken: u64 = 0;
  for (let first = 0; first <= length; first += BLOCK) {
    let joined: u64 = 0;
    let foreign: u64 = 0;
    for (let place = 0; place < BLOCK; place += 16) {
      const bytes = narrowed(at(text, first + place));
      joined |= (joinedBits(bytes) as u64) << place;
      foreign |= (i8x16.bitmask(bytes) as u64) << place;
    }
    let alone: u64 = 0;
    let secondHalves: u64 = 0;
    for (; foreign !== 0; foreign &= foreign - 1) {
      const place = first + (ctz(foreign) as i32);
      const bit = foreign & -foreign;
      const isSecondHalf = place > 0 && isPair(text, place - 1);
      const role = roleAt(text, isSecondHalf ? place - 1 : place);
      if (role === JOINED) joined |= bit;
      if (role === ALONE) alone |= bit;
      if (role === ALONE && isSecondHalf) secondHalves |= bit;
    }
    const inToken = joined | alone;
    const continuing = (joined & ((joined << 1) | lastJoined)) | secondHalves;
    if (started + BLOCK > starts.length) {
      starts = withRoom(starts, started + BLOCK);
      ends = withRoom(ends, starts.length + 1);
    }
    started = listBits(inToken & ~continuing, first, starts, started);
    ended = listBits(((inToken << 1) | lastInToken) & ~continuing, first, ends, ended);
    lastJoined = joined >> 63;
    lastInToken = inToken >> 63;
  }
  return ended;
}

/** Copies the tokens to `spaced`, each followed by one space, so that an n-gram is one stretch. */
export function spaceOut(text: StaticArray<u16>, tokens: i32, spaced: StaticArray<u16>): void {
  for (let token = 0, next = 0; token < tokens; token++) {
    const length = ends[token] - starts[token];
    for (let unit = 0; unit < length; unit += 8)
      v128.store(at(spaced, next + unit), v128.load(at(text, starts[token] + unit)));
    starts[token] = next;
    next += length;
    ends[token] = next;
    spaced[next++] = SPACE;
  }
}

/** Sixteen units as bytes, with 255 for all that are larger. */
function narrowed(units: usize): v128 {
  const most = i16x8.splat(255);
  return i8x16.narrow_i16x8_u(i16x8.min_u(v128.load(units), most), i16x8.min_u(v128.load(units, 16), most));
}

function joinedBits(bytes: v128): i32 {
  const rows = i8x16.swizzle(v128.load(at(asciiJoined)), v128.and(bytes, i8x16.splat(15)));
  const bits = i8x16.swizzle(i32x4(0x08040201, 0x80402010, 0, 0), i8x16.shr_u(bytes, 4));
  return i8x16.bitmask(i8x16.eq(v128.and(rows, bits), i8x16.splat(0))) ^ 0xffff;
}

function isPair(text: StaticArray<u16>, place: i32): bool {
  return text[place] >> 10 === 0xd800 >> 10 && text[place + 1] >> 10 === 0xdc00 >> 10;
}

function roleAt(text: StaticArray<u16>, place: i32): i32 {
  const unit = text[place] as i32;
  if (isPair(text, place)) return roleOf(0x10000 + ((unit & 1023) << 10) + (text[place + 1] & 1023));
  if (roles[unit] === UNKNOWN) roles[unit] = roleOf(unit) as u8;
  return roles[unit];
}

function listBits(bits: u64, first: i32, list: StaticArray<i32>, count: i32): i32 {
  for (; bits !== 0; bits &= bits - 1) list[count++] = first + (ctz(bits) as i32);
  return count;
}
