// Spells numbers as the command does, and chooses round ones for axes.

const DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 6 });
const ROUGH = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 6 });

/** @param {number} number */
export function spell(number) {
  const size = Math.abs(number);
  if (size >= 1e15 || (size > 0 && size < 1e-5)) {
    return Number(number.toPrecision(6)).toExponential();
  }
  return (size >= 1e5 ? WHOLE : DIGITS).format(number);
}

/**
 * Spells a mean or an end of its interval, whose later digits are noise.
 * @param {number} number
 */
export function spellRoughly(number) {
  return (Math.abs(number) >= 100 ? WHOLE : ROUGH).format(number);
}

/** @param {number} number */
export function spellTick(number) {
  return number >= 1e4 && number < 1e15 ? COMPACT.format(number) : spell(number);
}

/**
 * Returns the least of 1, 2 or 5 times a power of ten that cuts a span into at most so many parts.
 * @param {number} span
 * @param {number} parts
 */
export function roundStep(span, parts) {
  const power = 10 ** Math.floor(Math.log10(span / parts));
  return power * ([1, 2, 5].find((digit) => span / (digit * power) <= parts) ?? 10);
}

/**
 * Returns the multiples of a step within a range.
 * @param {number} step
 * @param {number} from
 * @param {number} to
 */
export function multiples(step, from, to) {
  const first = Math.ceil(from / step);
  const length = Math.floor(to / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => (first + index) * step);
}
