import memoize from 'lodash-es/memoize.js';
import { didYouMean } from '../document/nearest-name.js';
import { parentPointer, refToPointer, splitPointer, valueAt } from '../document/pointer.js';
import type { OpenApiDocument } from '../document/types.js';
import { type ReferenceSite, toRef } from '../references/find.js';
import { listDanglingReferences } from '../references/list.js';
import { listOperations } from '../references/operations.js';
import { type Finding, warningAt } from './findings.js';

/** A warning for each reference, of any form, that points at nothing. */
export function warnOfDangling(
  document: OpenApiDocument,
  dangling: readonly ReferenceSite[] = listDanglingReferences(document),
): Finding[] {
  const namesAt = memoize((pointer: string) =>
    Object.keys(valueAt(document, pointer) ?? {}).filter((name) => name !== '$ref'),
  );
  const operationIds = memoize(() =>
    listOperations(document)
      .flatMap(({ operation }) => operation.operationId ?? [])
      .map(String),
  );

  return dangling.map(({ form, text, pointer }) => {
    if (form === 'operationId')
      return warningAt(
        pointer,
        'dangling-ref',
        `No operation has the id "${text}".`,
        didYouMean(text, operationIds()),
      );
    const target = refToPointer(toRef(form, text));
    const hint = target
      ? didYouMean(splitPointer(target).at(-1) ?? '', namesAt(parentPointer(target)))
      : undefined;
    return form === 'security'
      ? warningAt(pointer, 'undeclared-scheme', `The security scheme "${text}" is not declared.`, hint)
      : warningAt(
          pointer,
          'dangling-ref',
          `The reference "${text}" points at ${form === 'operationRef' ? 'no operation' : 'nothing'}.`,
          hint,
        );
  });
}
