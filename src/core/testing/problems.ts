import fc from "fast-check";

export const ALL_METHODS = ["adams", "dean", "hill", "webster", "jefferson"];

const pools = [
  // Small and round demands tie often, also at irrational values.
  fc.integer({ min: 0, max: 12 }),
  fc.constantFrom(100, 200, 300, 600, 150, 450, 350, 3500),
  fc.integer({ min: 0, max: 1_000_000 }),
  fc.integer({ min: 0, max: 40 }).map((tenths) => (tenths / 10).toFixed(1)),
  // These differ in places that a double does not have.
  fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(3)).map(([a, b]) => `${a}00000000000000.00000000000000${b}`),
];

export const problems = fc.record({
  seats: fc.integer({ min: 1, max: 24 }),
  method: fc.constantFrom(...ALL_METHODS),
  demands: fc
    .oneof(...pools.map((pool) => fc.array(pool, { minLength: 1, maxLength: 6 })))
    .filter((demands) => demands.some((demand) => Number(demand) > 0)),
});

/** Checks a property with a fixed seed. */
export const forAll = (arbitraries, check, numRuns = 300) =>
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 1792, numRuns },
  );

/** Enough players that the first guess can be far out: a few repeated demands, or sizes spread over many orders. */
export const crowds = fc.record({
  seats: fc.integer({ min: 1, max: 1500 }),
  method: fc.constantFrom(...ALL_METHODS),
  demands: fc
    .oneof(
      ...[
        fc.constantFrom(0, 7, "7.0"),
        fc.integer({ min: 0, max: 4 }),
        fc.constantFrom(100, 600, 3500),
        fc.tuple(fc.integer({ min: 1, max: 99 }), fc.nat(9)).map(([digits, zeros]) => digits * 10 ** zeros),
      ].map((pool) => fc.array(pool, { minLength: 100, maxLength: 300 })),
    )
    .filter((demands) => demands.some((demand) => Number(demand) > 0)),
});
