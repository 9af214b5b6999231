const keyOf = (measure, { framework = '', size = '', tool }) =>
  [measure, framework, size, tool].join('/')

/** Collects measurements. `values` is plain data, so that a run can be saved and printed again. */
export function createSamples(values = {}) {
  return {
    values,
    record(where, measured) {
      for (const [measure, value] of Object.entries(measured)) {
        ;(values[keyOf(measure, where)] ??= []).push(value)
      }
    },
    /** `NaN` for what was not measured. */
    median(measure, where) {
      const sorted = (values[keyOf(measure, where)] ?? []).toSorted((a, b) => a - b)
      const middle = (sorted.length - 1) / 2
      return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
    },
  }
}
