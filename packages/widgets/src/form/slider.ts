import { formats, type Keys } from './keys.js';

function decimalsOf(value: number): number {
  const [digits, power] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(power));
}

/** A slider's bounds, step and first value. It can show no value between steps or out of bounds. */
export function readSlider({ text }: Keys) {
  const [low, high, given] = ['min', 'max', 'value'].map((key) => {
    const number = text(key, formats.number);
    return number === undefined ? undefined : Number(number);
  });
  const min = low ?? (high !== undefined && high <= 0 ? high - 100 : 0);
  const max = high ?? (min >= 100 ? min + 100 : 100);
  const within = Math.max(min, Math.min(given ?? min, max));
  const decimals = Math.max(...[min, max, within].map(decimalsOf));
  const step = text('step', formats.step) ?? String(Number(`1e-${decimals}`));
  const limits = { min: String(min), max: String(max), step };
  if (step === 'any') return { limits, initial: within };

  // Rounded, as 0.35 / 0.1 is just under 3.5 in floating point.
  const stepsTo = (value: number) => Number(((value - min) / +step).toPrecision(12));
  const steps = Math.min(Math.round(stepsTo(within)), Math.floor(stepsTo(max)));
  const places = Math.min(100, Math.max(decimals, decimalsOf(+step)));
  return { limits, initial: Number((min + steps * +step).toFixed(places)) };
}
