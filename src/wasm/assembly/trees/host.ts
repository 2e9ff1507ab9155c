// The tree's generator stays with the host, so that both forms of a splitter draw the same numbers.
export declare function nextRandom(): f64;
export declare function randomBelow(bound: i32): i32;
