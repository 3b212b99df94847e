export function reactive(values) {
  const state = $state(values);
  return state;
}
