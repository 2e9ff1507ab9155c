/** What a code point is to the tokenizer's rule: one of the roles in scanner.ts. */
export declare function roleOf(point: i32): i32;
/** 32 random bits. */
export declare function randomBits(): u32;
