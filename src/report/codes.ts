import type { FINDING_CODES, FindingCode } from '../pipeline/findings.js';

type Explanation = readonly [meaning: string, remedy: string];

const EXPLANATIONS: Record<(typeof FINDING_CODES)[number], Explanation> = {
  'unreadable-file': [
    'A file is missing, cannot be read, or was skipped.',
    'Check the path and its permissions.',
  ],
  'unwritable-file': [
    'An output cannot be written.',
    'Check the path, its permissions and the space on the disk.',
  ],
  'syntax-error': ['A file is neither JSON nor YAML.', 'Correct the text at the given line.'],
  'lenient-syntax': [
    'The file breaks a rule of YAML, and was read as it was evidently meant.',
    'Indent the later lines of the quoted text.',
  ],
  'duplicate-key': [
    'An object has a key twice, or a folder has two files for one name.',
    'Remove or rename one of the two.',
  ],
  'legacy-encoding': ['A file was read as Windows-1252.', 'Save it as UTF-8.'],
  'limit-exceeded': ['Input is beyond one of the limits.', 'Split or simplify the input.'],
  'not-openapi': ['The input is something else.', 'Name an OpenAPI document.'],
  'unsupported-version': [
    'The version is unknown, or a step that needs OpenAPI 3 got Swagger 2.0.',
    'For Swagger 2.0, make convertVersion the first step.',
  ],
  'malformed-document': [
    'A part has the wrong shape, and was passed through.',
    'Give it the shape that the message names.',
  ],
  'cyclic-document': ['An object or alias contains itself.', 'Write recursion with $ref.'],
  'invalid-document': [
    'The official OpenAPI schema forbids this.',
    'Change or remove the field that the message names.',
  ],
  'duplicate-operation-id': ['Two operations have one id.', 'Rename one, or use operationIds with dedupe.'],
  'duplicate-parameter': ['A list has two parameters of one name and location.', 'Remove one.'],
  'duplicate-tag': ['A tag is declared twice.', 'Merge the two declarations.'],
  'duplicate-path': ["Two paths differ only in their parameters' names.", 'Merge them into one path.'],
  'path-parameter-mismatch': [
    "A path's template and its parameters disagree.",
    'Use the same names in both.',
  ],
  'invalid-component-name': [
    'A name under components has a character that is not allowed.',
    'Rename it, or use renameComponents with sanitize.',
  ],
  'suspect-schema': [
    'A schema has an evident slip, such as a default that does not fit.',
    'Correct the keyword that the message names.',
  ],
  'dangling-ref': ['A reference points at nothing.', 'Correct the reference, or add its target.'],
  'ref-loop': ['References lead only to each other.', 'Replace one of them with a definition.'],
  'remote-ref': [
    'A reference was not followed, as it is a URL.',
    'Download the file, and refer to the copy.',
  ],
  'file-ref': [
    'The output still points at a local file.',
    'Correct the path, or publish the file beside the output.',
  ],
  'ref-outside-root': [
    'A reference or link leaves the project root.',
    'Move the file, or allow its folder with --root.',
  ],
  'bad-usage': ['The command line asks for something that cannot be done.', 'See --help.'],
  'invalid-config': [
    'The config lacks something, or names an unknown transform.',
    'Correct the config at the given line.',
  ],
  'invalid-option': [
    'An option or a preset has a wrong value.',
    'Give a value of the kind that the message names.',
  ],
  'unknown-option': ['An option or a config key does not exist.', 'Correct its spelling, or remove it.'],
  'unmatched-name': [
    'A name in a map, selector or list matches nothing.',
    'Correct its spelling, or remove it.',
  ],
  'module-failed': [
    'A config, input or scanned module cannot be loaded.',
    'Correct the error that the message quotes.',
  ],
  'step-failed': [
    'A transform threw, or returned no document.',
    'Correct the error that the message quotes.',
  ],
  'step-order': ['Steps run in an order that loses something.', 'Reorder the steps as the message says.'],
  'impure-step': ['A step changed its input in place.', 'Return a changed copy.'],
  'stale-output': [
    'Under --check, an output differs from what a build gives.',
    'Run oasmith build, and commit the result.',
  ],
  'missing-example': [
    'A place has no example.',
    'Write one, draft one with --scaffold, or add generateExamples.',
  ],
  'invalid-example': [
    'An example does not fit its schema.',
    'Correct the example or the schema, or try oasmith audit --fix.',
  ],
  'unparsable-example': [
    'A string that had to be JSON text is not.',
    'Correct the text, or write the value as data.',
  ],
  'unchecked-example': [
    'No verdict is possible.',
    'Remove the cause that the message names, or check it yourself.',
  ],
  'undeclared-property': [
    'An example has a field that its schema does not declare.',
    'Declare it, or update the example with oasmith audit --fix-all.',
  ],
  'wrong-direction': [
    'A response shows a writeOnly property, or a request a readOnly one.',
    'Give the body an example without that property.',
  ],
  'suspect-example': [
    'An example fits its schema, and is evidently not what was meant.',
    'Write the value that was meant.',
  ],
  'repaired-example': ['An example was repaired. --strict does not raise it.', 'Review the change.'],
  'ungenerated-example': [
    'No valid example could be generated.',
    'Write one, or exempt the place with x-no-example.',
  ],
  'invalid-schema': ["A keyword's value makes no sense, such as type: strng.", 'Correct the keyword.'],
  'low-coverage': ['Coverage is below minCoverage.', 'Add examples.'],
  'invalid-baseline': [
    'The file is no baseline, or is from a later release.',
    'Write it again with --update-baseline.',
  ],
  'fixed-baseline-entry': ['A finding in the baseline no longer occurs.', 'Drop it with --update-baseline.'],
  'name-clash': ['A name was taken, so another was used.', 'Choose a name yourself.'],
  'kept-existing': ['The document says otherwise, and its value was kept.', 'Remove one of the two values.'],
  'ungrouped-tag': ['A tag is in no group, so renderers hide it.', 'Add it to a group.'],
  'untagged-operation': ['An operation has no tag, so grouping hides it.', 'Give it a tag.'],
  'undeclared-scheme': [
    'A requirement names an unknown security scheme.',
    'Declare it under components.securitySchemes.',
  ],
  'undeclared-scope': [
    'A requirement names a scope that its scheme lacks.',
    'Add the scope to a flow of the scheme.',
  ],
  'unsupported-in-version': [
    "The document's OpenAPI version cannot express this.",
    'Run convertVersion first.',
  ],
  'lossy-conversion': [
    'A conversion dropped something or changed its meaning, or YAML has a number that JSON cannot hold.',
    'Check that the result still says what you need.',
  ],
  'invalid-overlay': [
    'An overlay, or one of its actions, is not valid.',
    'Correct the overlay at the given line.',
  ],
  'merge-conflict': [
    'Documents to merge contradict each other.',
    'Make them agree, or set them apart with prefixes.',
  ],
  'internal-in-use': [
    'Removing something internal affected something that is not.',
    'Check the public part that the message names.',
  ],
  'invalid-definition': [
    'A builder object or a decorator is incomplete or misused.',
    'Complete it as the message says.',
  ],
  'duplicate-definition': ['Two definitions claim one name, status or method.', 'Remove or rename one.'],
  'suspect-definition': [
    'A builder call has no effect, or undoes an earlier one.',
    'Use the method that the message names.',
  ],
  custom: [
    'A transform of your own reported it, as custom or custom/<name>.',
    'See the message, and the documentation of the step.',
  ],
};

/** What a code means and what to do about it, for reports that list their rules. */
export function explainCode(code: FindingCode): Explanation {
  return EXPLANATIONS[code as keyof typeof EXPLANATIONS] ?? EXPLANATIONS.custom;
}
