/** Audit results for the tests of the report formats, with and without a browser. */

export const HOSTILE =
  '::error::x\n::stop-commands::y ##[error] \x1b[2J\0\uffff ]]> </title></script><!-- "\'>' +
  '<script>globalThis.ran = true</script><img src="x" onerror="globalThis.ran = true">';

export function auditResult(findings) {
  return {
    findings,
    coverage: { total: 6, covered: 5, percent: 83.3 },
    breakdown: {
      scopes: [
        { name: 'schemas', total: 4, covered: 4, percent: 100 },
        { name: 'bodies', total: 2, covered: 1, percent: 50 },
      ],
      tags: [{ name: 'Orders', total: 2, covered: 1, percent: 50 }],
    },
    examples: { valid: 4, invalid: 1, unchecked: 1 },
    baseline: { known: 3, fixed: 1 },
  };
}

/** A result and report options with `text` wherever a document or its file name can put some. */
export function hostileReport(text) {
  const finding = { code: 'custom', severity: 'error', message: text, pointer: text, hint: text, step: text };
  const result = auditResult([{ ...finding, file: text, line: 1, column: 2 }, finding]);
  result.breakdown.tags[0].name = text;
  return [result, { title: text, file: text, lineText: () => text }];
}
