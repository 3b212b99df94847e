/** A value that a component follows when it is replaced, as `$state.raw` in an app. */
export function reactive<Value>(first: Value) {
  let current = $state.raw(first);
  return {
    get current() {
      return current;
    },
    set current(value) {
      current = value;
    },
  };
}
